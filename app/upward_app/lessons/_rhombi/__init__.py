"""What the lessons on rhombi and st-Polygons share: the hunt, close-ups, and cut-out polygons."""
