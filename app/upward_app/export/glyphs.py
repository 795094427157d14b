"""How LaTeX writes a character, using no package and only fonts that every installation has."""


def _pairs(table: str, form: str = "{}") -> dict[str, str]:
    """Read words that each hold a character and then its code."""
    return {word[0]: form.format(word[1:]) for word in table.split()}


_MATHS = r"""
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa
    λ\lambda μ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi
    χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
    << >> || \\backslash {\{ }\} −- ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot ∗\ast ∘\circ •\bullet ∙\bullet
    °^\circ ′' ″'' ‴''' ¬\neg ∧\wedge ∨\vee ⊕\oplus ⊖\ominus ⊗\otimes ⊙\odot ∖\setminus √\surd ∞\infty
    ≤\leq ≥\geq ⩽\leq ⩾\geq ≠\neq ≈\approx ≡\equiv ∼\sim ≃\simeq ≅\cong ≪\ll ≫\gg ≺\prec ≻\succ ⪯\preceq
    ⪰\succeq ≼\preceq ≽\succeq ∝\propto ≔:= ∣\mid ∥\parallel ‖\| ⊥\bot ⟂\perp ⊤\top ⊢\vdash ⊣\dashv ⊨\models
    ∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ∪\cup ∩\cap ⊔\sqcup ⊓\sqcap ⊎\uplus ∅\emptyset
    ⋃\bigcup ⋂\bigcap ∑\sum ∏\prod ∫\int ∀\forall ∃\exists ∂\partial ∇\nabla ∆\Delta ∠\angle ℓ\ell ℵ\aleph
    ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ⟨\langle ⟩\rangle ‹\langle ›\rangle ⋯\cdots ⋮\vdots ⋱\ddots
    ←\leftarrow →\rightarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ↕\updownarrow ↗\nearrow ↘\searrow
    ↙\swarrow ↖\nwarrow ⇐\Leftarrow ⇒\Rightarrow ⇑\Uparrow ⇓\Downarrow ⇔\Leftrightarrow ⟵\longleftarrow
    ⟶\longrightarrow ➔\rightarrow ⟷\longleftrightarrow ⟸\Longleftarrow ⟹\Longrightarrow
    ⟺\Longleftrightarrow ↦\mapsto ↩\hookleftarrow ↪\hookrightarrow ⇌\rightleftharpoons ⌢\frown ⌣\smile
    △\bigtriangleup ▽\bigtriangledown ◁\triangleleft ▷\triangleright ○\bigcirc ◯\bigcirc ●\bullet ◦\circ
    ⋄\diamond ⋆\star ☆\star ✗\times ✘\times ✕\times ⋈\bowtie †\dagger ‡\ddagger §\mathsection
    ¶\mathparagraph ♠\spadesuit ♣\clubsuit ♡\heartsuit ♢\diamondsuit ♭\flat ♯\sharp
"""
_TEXT = r"""
    #\# %\% &\& _\_ $\textup{\symbol{36}} "\texttt{\upshape\symbol{34}} ^\^{} ~\~{} `\`{} [{[} ]{]}
    –{--} —{---} ‐{-} ‑\mbox{-} ‘{`} ’{'} “{``} ”{''} „{,,} …\ldots{} ⁄/ ∕/ ¡{!`} ¿{?`}
    ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{} å\aa{} Å\AA{}
    ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX
"""
_CORK = r"ð\dh Ð\DH þ\th Þ\TH đ\dj Đ\DJ ŋ\ng Ŋ\NG «\guillemotleft »\guillemotright"
_COMPANION = r"€\texteuro £\textsterling ¥\textyen ¢\textcent ©\textcopyright ®\textregistered"
_AMS_SLOTS = "□3 ■4 ▪4 ◇6 ◊6 ◆7 ↻8 ↺9 ⇄29 ⇆28 ⇝32 ↝32 ∴41 ★70 ▼72 ▾72 ▶73 ▸73 ◀74 ◂74 ▲78 ▴78 ✓88 ✔88"

GLYPHS = (
    _pairs(_MATHS, "${}$")
    | _pairs(_TEXT)
    | _pairs(_CORK, r"{{\fontencoding{{T1}}\selectfont{}}}")
    | _pairs(_COMPANION, "{}{{}}")
    | _pairs(_AMS_SLOTS, r"{{\usefont{{U}}{{msa}}{{m}}{{n}}\symbol{{{}}}}}")
    | {"\u00a0": "~", "\u2009": r"\,", "\u202f": r"\,", "\u200b": "", "\u2060": "", "\ufe0f": ""}
)

ACCENTS = {
    "\u0300": "\\`{%s}",
    "\u0301": "\\'{%s}",
    "\u0302": r"\^{%s}",
    "\u0303": r"\~{%s}",
    "\u0304": r"\={%s}",
    "\u0305": r"\={%s}",
    "\u0306": r"\u{%s}",
    "\u0307": r"\.{%s}",
    "\u0308": r"\"{%s}",
    "\u030a": r"\r{%s}",
    "\u030b": r"\H{%s}",
    "\u030c": r"\v{%s}",
    "\u0323": r"\d{%s}",
    "\u0326": r"\c{%s}",
    "\u0327": r"\c{%s}",
    "\u0328": r"{\fontencoding{T1}\selectfont\k{%s}}",
}
"""By combining character."""

MATHS_ACCENTS = {
    "\u0300": r"\grave",
    "\u0301": r"\acute",
    "\u0302": r"\hat",
    "\u0303": r"\tilde",
    "\u0304": r"\bar",
    "\u0308": r"\ddot",
    "\u0338": r"\not",
}

CYRILLIC = {
    letter: first + i
    for first, letters in (
        (0, "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя"),
        (65, "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ"),
        (94, "ЬЪ"),
        (97, "абцдефгхијклмнопчрстувщшыз"),
        (126, "ьъ"),
    )
    for i, letter in enumerate(letters)
}
"""Places in the Cyrillic fonts of the AMS, which come with every LaTeX."""
