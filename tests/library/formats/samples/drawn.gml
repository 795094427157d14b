Creator "a test"
graph [
  directed 1
  node [ id 0 label "start" graphics [ x 100.0 y 10.0 w 20 h 20 ] ]
  node [ id 1 label "Müller" graphics [ x 30.0 y 110.0 w 60 h 40 ] ]
  node [ id 2 label "café" graphics [ x 170.0 y 110.0 w 40 h 20 ] ]
  node [ id 3 label "end" graphics [ x 100.0 y 210.0 w 40 h 40 ] ]
  edge [ source 0 target 1 ]
  edge [ source 0 target 2 ]
  edge [ source 1 target 3 ]
  edge [ source 2 target 3 ]
]
