@geometry @req:Draft-Annex-A
Feature: Areas against areas
  The boundary of an area is all of its rings. Neither the first vertex nor the winding of a ring changes a relation.

  @id:area-area
  Scenario Outline: Two areas: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                              | matrix    | operators                                                            | A                                                    | B                                                    |
      | same                             | 2FFF1FFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | from-another-vertex              | 2FFF1FFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((4 4,4 0,0 0,0 4,4 4))                       |
      | wound-the-other-way              | 2FFF1FFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((0 0,4 0,4 4,0 4,0 0))                       |
      | one-more-vertex                  | 2FFF1FFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((0 0,0 1,0 4,4 4,4 0,0 0))                   |
      | apart                            | FF2FF1212 | DISJOINT                                                             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((6 0,6 4,8 4,8 0,6 0))                       |
      | boxes-overlap                    | FF2FF1212 | DISJOINT                                                             | POLYGON((0 0,0 4,4 0,0 0))                           | POLYGON((3 3,3 5,5 5,5 3,3 3))                       |
      | in-a-bay                         | FF2FF1212 | DISJOINT                                                             | POLYGON((2.5 3,2.5 5,3.5 5,3.5 3,2.5 3))             | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       |
      | corner-to-corner                 | FF2F01212 | TOUCHES, INTERSECTS                                                  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((4 4,4 6,6 6,6 4,4 4))                       |
      | corner-to-edge                   | FF2F01212 | TOUCHES, INTERSECTS                                                  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((4 2,6 4,6 0,4 2))                           |
      | edge-to-edge                     | FF2F11212 | TOUCHES, INTERSECTS, COINCIDENT                                      | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((4 0,4 4,8 4,8 0,4 0))                       |
      | part-of-an-edge                  | FF2F11212 | TOUCHES, INTERSECTS, COINCIDENT                                      | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((4 2,4 6,8 6,8 2,4 2))                       |
      | fills-a-bay                      | FF2F11212 | TOUCHES, INTERSECTS, COINCIDENT                                      | POLYGON((2 2,2 6,4 6,4 2,2 2))                       | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       |
      | overlap                          | 212101212 | OVERLAPS, INTERSECTS                                                 | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((2 2,2 6,6 6,6 2,2 2))                       |
      | a-cross-with-no-vertex-inside    | 212101212 | OVERLAPS, INTERSECTS                                                 | POLYGON((0 2,0 4,6 4,6 2,0 2))                       | POLYGON((2 0,2 6,4 6,4 0,2 0))                       |
      | overlap-along-edges              | 212111212 | OVERLAPS, INTERSECTS, COINCIDENT                                     | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((2 0,2 4,6 4,6 0,2 0))                       |
      | a-inside                         | 2FF1FF212 | WITHIN, INTERSECTS, COVERED_BY                                       | POLYGON((1 1,1 3,3 3,3 1,1 1))                       | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | a-inside-at-corners              | 2FF10F212 | WITHIN, INTERSECTS, COVERED_BY                                       | POLYGON((0 2,2 4,4 2,2 0,0 2))                       | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | a-inside-along-edges             | 2FF11F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT                           | POLYGON((0 0,0 4,4 0,0 0))                           | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | b-inside                         | 212FF1FF2 | INTERSECTS, CONTAINS, COVERS                                         | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((1 1,1 3,3 3,3 1,1 1))                       |
      | b-inside-at-corners              | 212F01FF2 | INTERSECTS, CONTAINS, COVERS                                         | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((0 2,2 4,4 2,2 0,0 2))                       |
      | b-inside-along-edges             | 212F11FF2 | INTERSECTS, CONTAINS, COVERS, COINCIDENT                             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | POLYGON((0 0,0 4,4 0,0 0))                           |
      | vertices-inside-but-across-a-bay | 212101212 | OVERLAPS, INTERSECTS                                                 | POLYGON((1 3,1 5,5 5,5 3,1 3))                       | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       |
      | same-with-a-hole                 | 2FFF1FFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | same-but-for-a-hole              | 2FF11F2F2 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT                           | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) | POLYGON((0 0,0 9,9 9,9 0,0 0))                       |
      | in-a-hole                        | FF2FF1212 | DISJOINT                                                             | POLYGON((4 4,4 5,5 5,5 4,4 4))                       | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | round-a-hole                     | 2121FF212 | OVERLAPS, INTERSECTS                                                 | POLYGON((2 2,2 7,7 7,7 2,2 2))                       | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
