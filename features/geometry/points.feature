@geometry @req:Draft-Annex-A
Feature: Points, lines and areas against a point
  A point has an interior and no boundary. The boundary of a line is its two ends, unless it is closed.

  @id:point-point
  Scenario Outline: Two points: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key             | matrix    | operators                                                | A          | B               |
      | same            | 0FFFFFFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY | POINT(1 2) | POINT(1 2)      |
      | same-with-zeros | 0FFFFFFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY | POINT(1 2) | POINT(1.0 2.00) |
      | apart           | FF0FFF0F2 | DISJOINT                                                 | POINT(1 2) | POINT(3 4)      |
      | axes-swapped    | FF0FFF0F2 | DISJOINT                                                 | POINT(1 2) | POINT(2 1)      |
      | same-meridian   | FF0FFF0F2 | DISJOINT                                                 | POINT(1 2) | POINT(1 -2)     |
      | same-parallel   | FF0FFF0F2 | DISJOINT                                                 | POINT(1 2) | POINT(-1 2)     |

  @id:point-line
  Scenario Outline: A point and a line: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                    | matrix    | operators                       | A          | B                               |
      | on-an-edge             | 0FFFFF102 | WITHIN, INTERSECTS, COVERED_BY  | POINT(2 0) | LINESTRING(0 0,4 0)             |
      | on-a-slanting-edge     | 0FFFFF102 | WITHIN, INTERSECTS, COVERED_BY  | POINT(2 1) | LINESTRING(0 0,4 2)             |
      | on-a-vertex            | 0FFFFF102 | WITHIN, INTERSECTS, COVERED_BY  | POINT(4 0) | LINESTRING(0 0,4 0,4 4)         |
      | at-the-start           | F0FFFF102 | TOUCHES, INTERSECTS, COVERED_BY | POINT(0 0) | LINESTRING(0 0,4 0)             |
      | at-the-end             | F0FFFF102 | TOUCHES, INTERSECTS, COVERED_BY | POINT(4 4) | LINESTRING(0 0,4 0,4 4)         |
      | beside                 | FF0FFF102 | DISJOINT                        | POINT(2 1) | LINESTRING(0 0,4 0)             |
      | in-line-beyond-the-end | FF0FFF102 | DISJOINT                        | POINT(6 0) | LINESTRING(0 0,4 0)             |
      | inside-the-box         | FF0FFF102 | DISJOINT                        | POINT(1 3) | LINESTRING(0 0,4 4)             |
      | between-the-ends       | FF0FFF102 | DISJOINT                        | POINT(2 2) | LINESTRING(0 0,4 0,4 4)         |
      | on-a-closed-line       | 0FFFFF1F2 | WITHIN, INTERSECTS, COVERED_BY  | POINT(0 2) | LINESTRING(0 0,0 4,4 4,4 0,0 0) |
      | where-a-line-closes    | 0FFFFF1F2 | WITHIN, INTERSECTS, COVERED_BY  | POINT(0 0) | LINESTRING(0 0,0 4,4 4,4 0,0 0) |
      | encircled              | FF0FFF1F2 | DISJOINT                        | POINT(2 2) | LINESTRING(0 0,0 4,4 4,4 0,0 0) |

  @id:line-point
  Scenario Outline: A line and a point: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                    | matrix    | operators                    | A                               | B          |
      | on-an-edge             | 0F1FF0FF2 | INTERSECTS, CONTAINS, COVERS | LINESTRING(0 0,4 0)             | POINT(2 0) |
      | on-a-slanting-edge     | 0F1FF0FF2 | INTERSECTS, CONTAINS, COVERS | LINESTRING(0 0,4 2)             | POINT(2 1) |
      | on-a-vertex            | 0F1FF0FF2 | INTERSECTS, CONTAINS, COVERS | LINESTRING(0 0,4 0,4 4)         | POINT(4 0) |
      | at-the-start           | FF10F0FF2 | TOUCHES, INTERSECTS, COVERS  | LINESTRING(0 0,4 0)             | POINT(0 0) |
      | at-the-end             | FF10F0FF2 | TOUCHES, INTERSECTS, COVERS  | LINESTRING(0 0,4 0,4 4)         | POINT(4 4) |
      | beside                 | FF1FF00F2 | DISJOINT                     | LINESTRING(0 0,4 0)             | POINT(2 1) |
      | in-line-beyond-the-end | FF1FF00F2 | DISJOINT                     | LINESTRING(0 0,4 0)             | POINT(6 0) |
      | inside-the-box         | FF1FF00F2 | DISJOINT                     | LINESTRING(0 0,4 4)             | POINT(1 3) |
      | between-the-ends       | FF1FF00F2 | DISJOINT                     | LINESTRING(0 0,4 0,4 4)         | POINT(2 2) |
      | on-a-closed-line       | 0F1FFFFF2 | INTERSECTS, CONTAINS, COVERS | LINESTRING(0 0,0 4,4 4,4 0,0 0) | POINT(0 2) |
      | where-a-line-closes    | 0F1FFFFF2 | INTERSECTS, CONTAINS, COVERS | LINESTRING(0 0,0 4,4 4,4 0,0 0) | POINT(0 0) |
      | encircled              | FF1FFF0F2 | DISJOINT                     | LINESTRING(0 0,0 4,4 4,4 0,0 0) | POINT(2 2) |

  @id:point-area
  Scenario Outline: A point and an area: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                          | matrix    | operators                       | A           | B                                                    |
      | inside                       | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY  | POINT(1 2)  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | outside                      | FF0FFF212 | DISJOINT                        | POINT(6 2)  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | on-an-edge                   | F0FFFF212 | TOUCHES, INTERSECTS, COVERED_BY | POINT(0 2)  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | on-the-top-edge              | F0FFFF212 | TOUCHES, INTERSECTS, COVERED_BY | POINT(2 4)  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | on-a-slanting-edge           | F0FFFF212 | TOUCHES, INTERSECTS, COVERED_BY | POINT(1 3)  | POLYGON((0 0,0 4,4 0,0 0))                           |
      | on-a-corner                  | F0FFFF212 | TOUCHES, INTERSECTS, COVERED_BY | POINT(4 4)  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | on-the-first-vertex          | F0FFFF212 | TOUCHES, INTERSECTS, COVERED_BY | POINT(0 0)  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | in-line-with-an-edge         | FF0FFF212 | DISJOINT                        | POINT(-2 4) | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | inside-the-box-only          | FF0FFF212 | DISJOINT                        | POINT(3 3)  | POLYGON((0 0,0 4,4 0,0 0))                           |
      | inside-level-with-a-vertex   | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY  | POINT(2 2)  | POLYGON((0 2,2 4,4 2,2 0,0 2))                       |
      | outside-level-with-a-vertex  | FF0FFF212 | DISJOINT                        | POINT(1 4)  | POLYGON((0 2,2 4,4 2,2 0,0 2))                       |
      | in-a-bay                     | FF0FFF212 | DISJOINT                        | POINT(3 4)  | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       |
      | level-with-the-head-of-a-bay | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY  | POINT(1 2)  | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       |
      | in-a-hole                    | FF0FFF212 | DISJOINT                        | POINT(4 5)  | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | on-the-edge-of-a-hole        | F0FFFF212 | TOUCHES, INTERSECTS, COVERED_BY | POINT(3 5)  | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | beside-a-hole                | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY  | POINT(1 5)  | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |

  @id:area-point
  Scenario Outline: An area and a point: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                          | matrix    | operators                    | A                                                    | B           |
      | inside                       | 0F2FF1FF2 | INTERSECTS, CONTAINS, COVERS | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POINT(1 2)  |
      | outside                      | FF2FF10F2 | DISJOINT                     | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POINT(6 2)  |
      | on-an-edge                   | FF20F1FF2 | TOUCHES, INTERSECTS, COVERS  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POINT(0 2)  |
      | on-the-top-edge              | FF20F1FF2 | TOUCHES, INTERSECTS, COVERS  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POINT(2 4)  |
      | on-a-slanting-edge           | FF20F1FF2 | TOUCHES, INTERSECTS, COVERS  | POLYGON((0 0,0 4,4 0,0 0))                           | POINT(1 3)  |
      | on-a-corner                  | FF20F1FF2 | TOUCHES, INTERSECTS, COVERS  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POINT(4 4)  |
      | on-the-first-vertex          | FF20F1FF2 | TOUCHES, INTERSECTS, COVERS  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POINT(0 0)  |
      | in-line-with-an-edge         | FF2FF10F2 | DISJOINT                     | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POINT(-2 4) |
      | inside-the-box-only          | FF2FF10F2 | DISJOINT                     | POLYGON((0 0,0 4,4 0,0 0))                           | POINT(3 3)  |
      | inside-level-with-a-vertex   | 0F2FF1FF2 | INTERSECTS, CONTAINS, COVERS | POLYGON((0 2,2 4,4 2,2 0,0 2))                       | POINT(2 2)  |
      | outside-level-with-a-vertex  | FF2FF10F2 | DISJOINT                     | POLYGON((0 2,2 4,4 2,2 0,0 2))                       | POINT(1 4)  |
      | in-a-bay                     | FF2FF10F2 | DISJOINT                     | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       | POINT(3 4)  |
      | level-with-the-head-of-a-bay | 0F2FF1FF2 | INTERSECTS, CONTAINS, COVERS | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       | POINT(1 2)  |
      | in-a-hole                    | FF2FF10F2 | DISJOINT                     | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) | POINT(4 5)  |
      | on-the-edge-of-a-hole        | FF20F1FF2 | TOUCHES, INTERSECTS, COVERS  | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) | POINT(3 5)  |
      | beside-a-hole                | 0F2FF1FF2 | INTERSECTS, CONTAINS, COVERS | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) | POINT(1 5)  |
