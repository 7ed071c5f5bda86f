@geometry @req:Draft-Annex-A
Feature: Lines against lines and areas
  Lines that meet at a point inside both cross, even where one only grazes the other. Lines that share a stretch are coincident.

  @id:line-line
  Scenario Outline: Two lines: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                        | matrix    | operators                                                            | A                               | B                                    |
      | same                       | 1FFF0FFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | LINESTRING(0 0,4 0)             | LINESTRING(0 0,4 0)                  |
      | reversed                   | 1FFF0FFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | LINESTRING(0 0,4 0)             | LINESTRING(4 0,0 0)                  |
      | one-more-vertex            | 1FFF0FFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | LINESTRING(0 0,4 0)             | LINESTRING(0 0,1 0,4 0)              |
      | parallel                   | FF1FF0102 | DISJOINT                                                             | LINESTRING(0 0,4 0)             | LINESTRING(0 1,4 1)                  |
      | in-line-apart              | FF1FF0102 | DISJOINT                                                             | LINESTRING(0 0,4 0)             | LINESTRING(5 0,8 0)                  |
      | boxes-overlap              | FF1FF0102 | DISJOINT                                                             | LINESTRING(0 0,4 4)             | LINESTRING(3 1,5 1)                  |
      | cross                      | 0F1FF0102 | CROSSES, INTERSECTS                                                  | LINESTRING(0 0,4 0)             | LINESTRING(2 -2,2 2)                 |
      | cross-at-vertices          | 0F1FF0102 | CROSSES, INTERSECTS                                                  | LINESTRING(0 0,2 0,4 0)         | LINESTRING(2 -2,2 0,2 2)             |
      | cross-twice                | 0F1FF0102 | CROSSES, INTERSECTS                                                  | LINESTRING(0 0,4 0)             | LINESTRING(1 -1,2 1,3 -1)            |
      | graze-with-a-vertex        | 0F1FF0102 | CROSSES, INTERSECTS                                                  | LINESTRING(0 0,4 0)             | LINESTRING(1 2,2 0,3 2)              |
      | end-to-end                 | FF1F00102 | TOUCHES, INTERSECTS                                                  | LINESTRING(0 0,4 0)             | LINESTRING(4 0,8 0)                  |
      | both-ends-shared           | FF1F0F1F2 | TOUCHES, INTERSECTS                                                  | LINESTRING(0 0,4 0)             | LINESTRING(0 0,2 2,4 0)              |
      | a-ends-on-b                | FF10F0102 | TOUCHES, INTERSECTS                                                  | LINESTRING(2 2,2 0)             | LINESTRING(0 0,4 0)                  |
      | b-ends-on-a                | F01FF0102 | TOUCHES, INTERSECTS                                                  | LINESTRING(0 0,4 0)             | LINESTRING(2 2,2 0)                  |
      | overlap                    | 1010F0102 | OVERLAPS, INTERSECTS, COINCIDENT                                     | LINESTRING(0 0,4 0)             | LINESTRING(2 0,6 0)                  |
      | share-a-middle-stretch     | 1F1FF0102 | OVERLAPS, INTERSECTS, COINCIDENT                                     | LINESTRING(0 0,4 0)             | LINESTRING(1 2,1 0,3 0,3 2)          |
      | fork                       | 1F1F00102 | OVERLAPS, INTERSECTS, COINCIDENT                                     | LINESTRING(0 0,4 0)             | LINESTRING(0 0,2 0,2 2)              |
      | overlap-and-cross          | 1F1FF0102 | OVERLAPS, INTERSECTS, COINCIDENT                                     | LINESTRING(0 0,4 0)             | LINESTRING(1 2,1 0,2 0,2 1,3 1,3 -1) |
      | a-is-the-middle-of-b       | 1FF0FF102 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT                           | LINESTRING(1 0,3 0)             | LINESTRING(0 0,4 0)                  |
      | a-is-the-start-of-b        | 1FF00F102 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT                           | LINESTRING(0 0,3 0)             | LINESTRING(0 0,4 0)                  |
      | b-is-the-middle-of-a       | 101FF0FF2 | INTERSECTS, CONTAINS, COVERS, COINCIDENT                             | LINESTRING(0 0,4 0)             | LINESTRING(1 0,3 0)                  |
      | b-is-the-start-of-a        | 101F00FF2 | INTERSECTS, CONTAINS, COVERS, COINCIDENT                             | LINESTRING(0 0,4 0)             | LINESTRING(0 0,3 0)                  |
      | closed-from-another-vertex | 1FFFFFFF2 | EQUALS, WITHIN, INTERSECTS, CONTAINS, COVERS, COVERED_BY, COINCIDENT | LINESTRING(0 0,0 4,4 4,4 0,0 0) | LINESTRING(4 4,4 0,0 0,0 4,4 4)      |
      | side-of-a-closed-line      | 1FF0FF1F2 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT                           | LINESTRING(0 0,4 0)             | LINESTRING(0 0,0 4,4 4,4 0,0 0)      |
      | ends-where-a-line-closes   | FF10F01F2 | TOUCHES, INTERSECTS                                                  | LINESTRING(-2 -2,0 0)           | LINESTRING(0 0,0 4,4 4,4 0,0 0)      |
      | encircled                  | FF1FF01F2 | DISJOINT                                                             | LINESTRING(1 1,3 3)             | LINESTRING(0 0,0 4,4 4,4 0,0 0)      |

  @id:line-area
  Scenario Outline: A line and an area: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                       | matrix    | operators                                   | A                                     | B                                                    |
      | inside                    | 1FF0FF212 | WITHIN, INTERSECTS, COVERED_BY              | LINESTRING(1 1,3 3)                   | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | outside                   | FF1FF0212 | DISJOINT                                    | LINESTRING(5 0,6 4)                   | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | inside-the-box-only       | FF1FF0212 | DISJOINT                                    | LINESTRING(3 3,4 2)                   | POLYGON((0 0,0 4,4 0,0 0))                           |
      | enters                    | 1010F0212 | CROSSES, INTERSECTS                         | LINESTRING(-2 2,2 2)                  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | passes-through            | 101FF0212 | CROSSES, INTERSECTS                         | LINESTRING(-2 2,6 2)                  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | through-two-corners       | 101FF0212 | CROSSES, INTERSECTS                         | LINESTRING(-1 -1,5 5)                 | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | edge-to-edge              | 1FFF0F212 | WITHIN, INTERSECTS, COVERED_BY              | LINESTRING(0 2,4 2)                   | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | inside-to-the-edge        | 1FF00F212 | WITHIN, INTERSECTS, COVERED_BY              | LINESTRING(2 2,4 2)                   | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | outside-to-the-edge       | FF1F00212 | TOUCHES, INTERSECTS                         | LINESTRING(6 2,4 2)                   | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | grazes-a-corner           | F01FF0212 | TOUCHES, INTERSECTS                         | LINESTRING(2 6,6 2)                   | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | grazes-from-inside        | 10F0FF212 | WITHIN, INTERSECTS, COVERED_BY              | LINESTRING(1 2,2 4,3 2)               | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | part-of-an-edge           | F1FF0F212 | TOUCHES, INTERSECTS, COVERED_BY, COINCIDENT | LINESTRING(1 0,3 0)                   | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | along-an-edge-and-beyond  | F11FF0212 | TOUCHES, INTERSECTS, COINCIDENT             | LINESTRING(-2 0,6 0)                  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | along-an-edge-then-inside | 11F00F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT  | LINESTRING(1 0,3 0,2 2)               | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | outside-along-and-inside  | 1110F0212 | CROSSES, INTERSECTS, COINCIDENT             | LINESTRING(-2 0,2 0,2 2)              | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | the-whole-boundary        | F1FFFF2F2 | TOUCHES, INTERSECTS, COVERED_BY, COINCIDENT | LINESTRING(0 0,0 4,4 4,4 0,0 0)       | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | encircles                 | FF1FFF212 | DISJOINT                                    | LINESTRING(-1 -1,-1 5,5 5,5 -1,-1 -1) | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | closed-inside             | 1FFFFF212 | WITHIN, INTERSECTS, COVERED_BY              | LINESTRING(1 1,1 3,3 3,3 1,1 1)       | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | across-a-bay              | 1010FF212 | CROSSES, INTERSECTS                         | LINESTRING(1 4,5 4)                   | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       |
      | closes-a-bay              | FF1F0F212 | TOUCHES, INTERSECTS                         | LINESTRING(2 4,4 4)                   | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       |
      | in-a-hole                 | FF1FF0212 | DISJOINT                                    | LINESTRING(4 4,5 5)                   | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | across-a-hole             | 1010FF212 | CROSSES, INTERSECTS                         | LINESTRING(1 4,8 4)                   | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | into-a-hole               | 1010F0212 | CROSSES, INTERSECTS                         | LINESTRING(1 4,4 4)                   | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | along-a-hole              | F1FF0F212 | TOUCHES, INTERSECTS, COVERED_BY, COINCIDENT | LINESTRING(3 4,3 5)                   | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |

  @id:area-line
  Scenario Outline: An area and a line: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                       | matrix    | operators                                | A                                                    | B                                     |
      | inside                    | 102FF1FF2 | INTERSECTS, CONTAINS, COVERS             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(1 1,3 3)                   |
      | outside                   | FF2FF1102 | DISJOINT                                 | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(5 0,6 4)                   |
      | inside-the-box-only       | FF2FF1102 | DISJOINT                                 | POLYGON((0 0,0 4,4 0,0 0))                           | LINESTRING(3 3,4 2)                   |
      | enters                    | 1020F1102 | CROSSES, INTERSECTS                      | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(-2 2,2 2)                  |
      | passes-through            | 1F20F1102 | CROSSES, INTERSECTS                      | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(-2 2,6 2)                  |
      | through-two-corners       | 1F20F1102 | CROSSES, INTERSECTS                      | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(-1 -1,5 5)                 |
      | edge-to-edge              | 1F2F01FF2 | INTERSECTS, CONTAINS, COVERS             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(0 2,4 2)                   |
      | inside-to-the-edge        | 102F01FF2 | INTERSECTS, CONTAINS, COVERS             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(2 2,4 2)                   |
      | outside-to-the-edge       | FF2F01102 | TOUCHES, INTERSECTS                      | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(6 2,4 2)                   |
      | grazes-a-corner           | FF20F1102 | TOUCHES, INTERSECTS                      | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(2 6,6 2)                   |
      | grazes-from-inside        | 1020F1FF2 | INTERSECTS, CONTAINS, COVERS             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(1 2,2 4,3 2)               |
      | part-of-an-edge           | FF2101FF2 | TOUCHES, INTERSECTS, COVERS, COINCIDENT  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(1 0,3 0)                   |
      | along-an-edge-and-beyond  | FF21F1102 | TOUCHES, INTERSECTS, COINCIDENT          | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(-2 0,6 0)                  |
      | along-an-edge-then-inside | 102101FF2 | INTERSECTS, CONTAINS, COVERS, COINCIDENT | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(1 0,3 0,2 2)               |
      | outside-along-and-inside  | 1021F1102 | CROSSES, INTERSECTS, COINCIDENT          | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(-2 0,2 0,2 2)              |
      | the-whole-boundary        | FF21FFFF2 | TOUCHES, INTERSECTS, COVERS, COINCIDENT  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(0 0,0 4,4 4,4 0,0 0)       |
      | encircles                 | FF2FF11F2 | DISJOINT                                 | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(-1 -1,-1 5,5 5,5 -1,-1 -1) |
      | closed-inside             | 1F2FF1FF2 | INTERSECTS, CONTAINS, COVERS             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       | LINESTRING(1 1,1 3,3 3,3 1,1 1)       |
      | across-a-bay              | 1020F11F2 | CROSSES, INTERSECTS                      | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       | LINESTRING(1 4,5 4)                   |
      | closes-a-bay              | FF2F011F2 | TOUCHES, INTERSECTS                      | POLYGON((0 0,0 6,2 6,2 2,4 2,4 6,6 6,6 0,0 0))       | LINESTRING(2 4,4 4)                   |
      | in-a-hole                 | FF2FF1102 | DISJOINT                                 | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) | LINESTRING(4 4,5 5)                   |
      | across-a-hole             | 1020F11F2 | CROSSES, INTERSECTS                      | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) | LINESTRING(1 4,8 4)                   |
      | into-a-hole               | 1020F1102 | CROSSES, INTERSECTS                      | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) | LINESTRING(1 4,4 4)                   |
      | along-a-hole              | FF2101FF2 | TOUCHES, INTERSECTS, COVERS, COINCIDENT  | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) | LINESTRING(3 4,3 5)                   |
