@geometry @req:RFC-5964-3
Feature: Holes, by the rules of RFC 5964
  A position is in an area when it is inside the exterior ring and inside no hole. Each rule of the RFC's section 3 says how an
  awkward hole has to be drawn; an engine is given only the valid drawing. The invalid ones are the validator's cases 100_0034,
  100_0037, 100_0038, holes-intersect and surface-in-pieces.

  @id:hole-is-outside @req:RFC-5964-6
  Scenario Outline: A hole is outside: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                      | matrix    | operators                       | A          | B                                                                          |
      | point-in-the-hole        | FF0FFF212 | DISJOINT                        | POINT(4 3) | POLYGON((0 3,2 0,6 0,8 3,6 6,2 6,0 3),(2 2,2 4,6 4,6 2,2 2))               |
      | point-on-its-ring        | F0FFFF212 | TOUCHES, INTERSECTS, COVERED_BY | POINT(4 4) | POLYGON((0 3,2 0,6 0,8 3,6 6,2 6,0 3),(2 2,2 4,6 4,6 2,2 2))               |
      | point-between-the-rings  | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY  | POINT(4 5) | POLYGON((0 3,2 0,6 0,8 3,6 6,2 6,0 3),(2 2,2 4,6 4,6 2,2 2))               |
      | point-in-the-second-hole | FF0FFF212 | DISJOINT                        | POINT(6 6) | POLYGON((0 0,0 9,9 9,9 0,0 0),(1 1,3 1,3 3,1 3,1 1),(5 5,7 5,7 7,5 7,5 5)) |
      | point-between-two-holes  | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY  | POINT(4 4) | POLYGON((0 0,0 9,9 9,9 0,0 0),(1 1,3 1,3 3,1 3,1 1),(5 5,7 5,7 7,5 7,5 5)) |

  @id:hole-filled @req:RFC-5964-6
  Scenario Outline: An area fills the hole of another: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                  | matrix    | operators                       | A                                                            | B                                                            |
      | the-two-areas        | FF2F1F212 | TOUCHES, INTERSECTS, COINCIDENT | POLYGON((2 2,6 2,6 4,2 4,2 2))                               | POLYGON((0 3,2 0,6 0,8 3,6 6,2 6,0 3),(2 2,2 4,6 4,6 2,2 2)) |
      | the-other-way        | FF2F112F2 | TOUCHES, INTERSECTS, COINCIDENT | POLYGON((0 3,2 0,6 0,8 3,6 6,2 6,0 3),(2 2,2 4,6 4,6 2,2 2)) | POLYGON((2 2,6 2,6 4,2 4,2 2))                               |
      | point-in-the-filling | 0FFFFF212 | WITHIN, INTERSECTS, COVERED_BY  | POINT(4 3)                                                   | POLYGON((2 2,6 2,6 4,2 4,2 2))                               |
      | half-filled          | FF2F11212 | TOUCHES, INTERSECTS, COINCIDENT | POLYGON((2 2,2 4,4 4,4 2,2 2))                               | POLYGON((0 3,2 0,6 0,8 3,6 6,2 6,0 3),(2 2,2 4,6 4,6 2,2 2)) |
      | overfilled           | 2121FF212 | OVERLAPS, INTERSECTS            | POLYGON((1.5 1.5,1.5 4.5,6.5 4.5,6.5 1.5,1.5 1.5))           | POLYGON((0 3,2 0,6 0,8 3,6 6,2 6,0 3),(2 2,2 4,6 4,6 2,2 2)) |

  @id:holes-touch
  Scenario Outline: Rule 1, holes share one point at most: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                    | matrix    | operators                       | A                   | B                                                                          |
      | point-where-they-touch | F0FFFF212 | TOUCHES, INTERSECTS, COVERED_BY | POINT(4 4)          | POLYGON((0 0,0 9,9 9,9 0,0 0),(2 2,4 2,4 4,2 4,2 2),(4 4,7 4,7 7,4 7,4 4)) |
      | line-through-both      | F01FF0212 | TOUCHES, INTERSECTS             | LINESTRING(3 3,5 5) | POLYGON((0 0,0 9,9 9,9 0,0 0),(2 2,4 2,4 4,2 4,2 2),(4 4,7 4,7 7,4 7,4 4)) |
      | line-between-them      | 10F0FF212 | WITHIN, INTERSECTS, COVERED_BY  | LINESTRING(3 5,5 3) | POLYGON((0 0,0 9,9 9,9 0,0 0),(2 2,4 2,4 4,2 4,2 2),(4 4,7 4,7 7,4 7,4 4)) |
      | line-in-holes-made-one | FF1FF0212 | DISJOINT                        | LINESTRING(3 3,6 6) | POLYGON((0 0,0 9,9 9,9 0,0 0),(2 2,5 2,5 4,7 4,7 7,4 7,4 5,2 5,2 2))       |

  @id:hole-touches-shell
  Scenario Outline: Rule 2, a hole touches the exterior at one point: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                        | matrix    | operators                       | A                          | B                                                |
      | point-where-it-touches     | F0FFFF212 | TOUCHES, INTERSECTS, COVERED_BY | POINT(4 0)                 | POLYGON((0 0,0 9,9 9,9 0,0 0),(4 0,6 3,2 3,4 0)) |
      | line-in-through-that-point | F01FF0212 | TOUCHES, INTERSECTS             | LINESTRING(4 -2,4 2)       | POLYGON((0 0,0 9,9 9,9 0,0 0),(4 0,6 3,2 3,4 0)) |
      | line-on-through-the-hole   | 1010F0212 | CROSSES, INTERSECTS             | LINESTRING(4 -2,4 5)       | POLYGON((0 0,0 9,9 9,9 0,0 0),(4 0,6 3,2 3,4 0)) |
      | area-that-fills-it         | FF2F1F212 | TOUCHES, INTERSECTS, COINCIDENT | POLYGON((4 0,2 3,6 3,4 0)) | POLYGON((0 0,0 9,9 9,9 0,0 0),(4 0,6 3,2 3,4 0)) |

  @id:hole-splits-area
  Scenario Outline: Rule 2, a hole that would touch twice leaves two areas: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                 | matrix    | operators           | A                                  | B                                  |
      | the-two-areas       | FF2F01212 | TOUCHES, INTERSECTS | POLYGON((0 0,0 9,4 9,2 4,4 0,0 0)) | POLYGON((4 0,6 4,4 9,9 9,9 0,4 0)) |
      | point-in-the-gap    | FF0FFF212 | DISJOINT            | POINT(4 4)                         | POLYGON((0 0,0 9,4 9,2 4,4 0,0 0)) |
      | line-across-the-gap | 1010F0212 | CROSSES, INTERSECTS | LINESTRING(1 4,8 4)                | POLYGON((4 0,6 4,4 9,9 9,9 0,4 0)) |
      | line-along-the-gap  | FF1F0F212 | TOUCHES, INTERSECTS | LINESTRING(4 0,4 9)                | POLYGON((0 0,0 9,4 9,2 4,4 0,0 0)) |

  @id:hole-is-inlet
  Scenario Outline: Rule 2, a hole that would share an edge is an inlet: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                | matrix    | operators | A                    | B                                              |
      | point-in-its-mouth | FF0FFF212 | DISJOINT  | POINT(4 9)           | POLYGON((0 0,0 9,3 9,3 5,6 5,6 9,9 9,9 0,0 0)) |
      | line-into-it       | FF1FF0212 | DISJOINT  | LINESTRING(4 11,4 6) | POLYGON((0 0,0 9,3 9,3 5,6 5,6 9,9 9,9 0,0 0)) |

  @id:island
  Scenario Outline: Rule 2, an island is an area of its own: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                | matrix    | operators           | A                              | B                                                    |
      | clear-of-the-shore | FF2FF1212 | DISJOINT            | POLYGON((4 4,4 5,5 5,5 4,4 4)) | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | touching-the-shore | FF2F01212 | TOUCHES, INTERSECTS | POLYGON((3 4,4 5,5 4,3 4))     | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |

  @id:hole-winding
  Scenario Outline: Rule 3, the RFC and S-100 wind their rings in opposite ways: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                       | matrix    | operators                                                            | A                                                    | B                                                    |
      | both-are-one-area         | 2FFF1FFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | POLYGON((0 0,9 0,9 9,0 9,0 0),(3 3,3 6,6 6,6 3,3 3)) | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | point-in-a-clockwise-hole | FF0FFF212 | DISJOINT                                                             | POINT(4 5)                                           | POLYGON((0 0,9 0,9 9,0 9,0 0),(3 3,3 6,6 6,6 3,3 3)) |
