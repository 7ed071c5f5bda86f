@geometry @req:Draft-Annex-A
Feature: Geometries of many vertices and many holes
  Each fits in a dataset of 50 KB. Each tooth or hole takes 1/8 of a degree, and lies between y = 1 and y = 2.

  @id:large-geometry
  Scenario Outline: Large: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                    | matrix    | operators                                   | A                                   | B                                                            |
      | in-the-first-tooth     | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY              | POINT(0.0625 1.5)                   | a saw of 600 teeth                                           |
      | in-a-middle-tooth      | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY              | POINT(37.5625 1.5)                  | a saw of 600 teeth                                           |
      | in-the-last-tooth      | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY              | POINT(74.9375 1.5)                  | a saw of 600 teeth                                           |
      | between-late-teeth     | FF0FFF212 | DISJOINT                                    | POINT(74.875 1.5)                   | a saw of 600 teeth                                           |
      | on-the-last-tip        | FF20F1FF2 | TOUCHES, INTERSECTS, COVERS                 | a saw of 600 teeth                  | POINT(74.9375 2)                                             |
      | line-along-the-tips    | F01FF0212 | TOUCHES, INTERSECTS                         | LINESTRING(74 2,76 2)               | a saw of 600 teeth                                           |
      | area-over-the-last-tip | 212101212 | OVERLAPS, INTERSECTS                        | a saw of 600 teeth                  | POLYGON((74.875 1.5,74.875 3,76 3,76 1.5,74.875 1.5))        |
      | at-the-end-of-a-line   | F0FFFF102 | TOUCHES, INTERSECTS, COVERED_BY             | POINT(75 1)                         | a zigzag of 600 teeth                                        |
      | on-a-late-vertex       | 0FFFFF102 | WITHIN, INTERSECTS, COVERED_BY              | POINT(74.8125 2)                    | a zigzag of 600 teeth                                        |
      | off-a-late-vertex      | FF0FFF102 | DISJOINT                                    | POINT(74.8125 1)                    | a zigzag of 600 teeth                                        |
      | crosses-the-last-edge  | 0F1FF0102 | CROSSES, INTERSECTS                         | a zigzag of 600 teeth               | LINESTRING(74.9375 1.5,76 1.5)                               |
      | leaves-at-the-end      | 1010F0212 | CROSSES, INTERSECTS                         | a zigzag of 600 teeth               | POLYGON((-1 0,-1 3,74.96875 3,74.96875 0,-1 0))              |
      | line-is-the-edge       | F1FF0F212 | TOUCHES, INTERSECTS, COVERED_BY, COINCIDENT | a zigzag of 600 teeth               | a saw of 600 teeth                                           |
      | in-the-first-hole      | FF0FFF212 | DISJOINT                                    | POINT(0.0625 1.5)                   | a strip of 70 holes                                          |
      | in-a-middle-hole       | FF0FFF212 | DISJOINT                                    | POINT(4.3125 1.5)                   | a strip of 70 holes                                          |
      | in-the-last-hole       | FF2FF10F2 | DISJOINT                                    | a strip of 70 holes                 | POINT(8.6875 1.5)                                            |
      | between-late-holes     | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY              | POINT(8.625 1.5)                    | a strip of 70 holes                                          |
      | line-in-the-last-hole  | FF1FF0212 | DISJOINT                                    | LINESTRING(8.6875 1.25,8.6875 1.75) | a strip of 70 holes                                          |
      | fills-the-last-hole    | FF2F112F2 | TOUCHES, INTERSECTS, COINCIDENT             | a strip of 70 holes                 | POLYGON((8.65625 1,8.65625 2,8.71875 2,8.71875 1,8.65625 1)) |
