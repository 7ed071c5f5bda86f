@geometry @req:Draft-Annex-A
Feature: Shapes that a short cut takes for simpler ones
  An engine may have a fast path for boxes or for convex areas. Each shape here is nearly one, and is tested where it is not.

  @id:nearly-a-box
  Scenario Outline: Nearly a box: <key>
    Given A is <A>
    And B is <B>
    Then their matrix is <matrix>
    And the operators that hold are <operators>

    Examples:
      | key                                   | matrix    | operators                                  | A                                                | B                                                               |
      | point-and-right-triangle              | FF0FFF212 | DISJOINT                                   | POINT(7 7)                                       | POLYGON((0 0,0 8,8 0,0 0))                                      |
      | right-triangle-and-square             | FF2FF1212 | DISJOINT                                   | POLYGON((0 0,0 8,8 0,0 0))                       | POLYGON((6.75 6.75,6.75 7.25,7.25 7.25,7.25 6.75,6.75 6.75))    |
      | right-triangle-and-its-box            | 2FF11F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 8,8 0,0 0))                       | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-trapezium                   | FF0FFF212 | DISJOINT                                   | POINT(7 7)                                       | POLYGON((0 0,0 8,4 8,8 0,0 0))                                  |
      | trapezium-and-square                  | FF2FF1212 | DISJOINT                                   | POLYGON((0 0,0 8,4 8,8 0,0 0))                   | POLYGON((6.75 6.75,6.75 7.25,7.25 7.25,7.25 6.75,6.75 6.75))    |
      | trapezium-and-its-box                 | 2FF11F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 8,4 8,8 0,0 0))                   | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-one-right-angle             | FF0FFF212 | DISJOINT                                   | POINT(7 7)                                       | POLYGON((0 0,0 8,5 5,8 0,0 0))                                  |
      | one-right-angle-and-square            | FF2FF1212 | DISJOINT                                   | POLYGON((0 0,0 8,5 5,8 0,0 0))                   | POLYGON((6.75 6.75,6.75 7.25,7.25 7.25,7.25 6.75,6.75 6.75))    |
      | one-right-angle-and-its-box           | 2FF11F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 8,5 5,8 0,0 0))                   | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-parallelogram               | FF0FFF212 | DISJOINT                                   | POINT(1 7)                                       | POLYGON((0 0,4 8,8 8,4 0,0 0))                                  |
      | parallelogram-and-square              | FF2FF1212 | DISJOINT                                   | POLYGON((0 0,4 8,8 8,4 0,0 0))                   | POLYGON((0.75 6.75,0.75 7.25,1.25 7.25,1.25 6.75,0.75 6.75))    |
      | parallelogram-and-its-box             | 2FF11F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT | POLYGON((0 0,4 8,8 8,4 0,0 0))                   | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-diamond                     | FF0FFF212 | DISJOINT                                   | POINT(7 7)                                       | POLYGON((0 4,4 8,8 4,4 0,0 4))                                  |
      | diamond-and-square                    | FF2FF1212 | DISJOINT                                   | POLYGON((0 4,4 8,8 4,4 0,0 4))                   | POLYGON((6.75 6.75,6.75 7.25,7.25 7.25,7.25 6.75,6.75 6.75))    |
      | diamond-and-its-box                   | 2FF10F212 | WITHIN, INTERSECTS, COVERED_BY             | POLYGON((0 4,4 8,8 4,4 0,0 4))                   | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-dart                        | FF0FFF212 | DISJOINT                                   | POINT(4 3)                                       | POLYGON((0 0,0 8,2 2,8 0,0 0))                                  |
      | dart-and-square                       | FF2FF1212 | DISJOINT                                   | POLYGON((0 0,0 8,2 2,8 0,0 0))                   | POLYGON((3.75 2.75,3.75 3.25,4.25 3.25,4.25 2.75,3.75 2.75))    |
      | dart-and-its-box                      | 2FF11F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 8,2 2,8 0,0 0))                   | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-cut-corner                  | FF0FFF212 | DISJOINT                                   | POINT(7 7)                                       | POLYGON((0 0,0 8,4 8,8 4,8 0,0 0))                              |
      | cut-corner-and-square                 | FF2FF1212 | DISJOINT                                   | POLYGON((0 0,0 8,4 8,8 4,8 0,0 0))               | POLYGON((6.75 6.75,6.75 7.25,7.25 7.25,7.25 6.75,6.75 6.75))    |
      | cut-corner-and-its-box                | 2FF11F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 8,4 8,8 4,8 0,0 0))               | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-ell                         | FF0FFF212 | DISJOINT                                   | POINT(5 5)                                       | POLYGON((0 0,0 8,4 8,4 4,8 4,8 0,0 0))                          |
      | ell-and-square                        | FF2FF1212 | DISJOINT                                   | POLYGON((0 0,0 8,4 8,4 4,8 4,8 0,0 0))           | POLYGON((4.75 4.75,4.75 5.25,5.25 5.25,5.25 4.75,4.75 4.75))    |
      | ell-and-its-box                       | 2FF11F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 8,4 8,4 4,8 4,8 0,0 0))           | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-frame                       | FF0FFF212 | DISJOINT                                   | POINT(4 4)                                       | POLYGON((0 0,0 8,8 8,8 0,0 0),(3 3,5 3,4 5,3 3))                |
      | frame-and-square                      | FF2FF1212 | DISJOINT                                   | POLYGON((0 0,0 8,8 8,8 0,0 0),(3 3,5 3,4 5,3 3)) | POLYGON((3.75 3.75,3.75 4.25,4.25 4.25,4.25 3.75,3.75 3.75))    |
      | frame-and-its-box                     | 2FF11F2F2 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 8,8 8,8 0,0 0),(3 3,5 3,4 5,3 3)) | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-triangle-of-four-vertices   | FF0FFF212 | DISJOINT                                   | POINT(7 7)                                       | POLYGON((0 0,0 4,0 8,8 0,0 0))                                  |
      | triangle-of-four-vertices-and-square  | FF2FF1212 | DISJOINT                                   | POLYGON((0 0,0 4,0 8,8 0,0 0))                   | POLYGON((6.75 6.75,6.75 7.25,7.25 7.25,7.25 6.75,6.75 6.75))    |
      | triangle-of-four-vertices-and-its-box | 2FF11F212 | WITHIN, INTERSECTS, COVERED_BY, COINCIDENT | POLYGON((0 0,0 4,0 8,8 0,0 0))                   | POLYGON((0 0,0 8,8 8,8 0,0 0))                                  |
      | point-and-closed-line                 | FF0FFF1F2 | DISJOINT                                   | POINT(4 4)                                       | LINESTRING(0 0,0 8,8 8,8 0,0 0)                                 |
      | closed-line-and-square                | FF1FFF212 | DISJOINT                                   | LINESTRING(0 0,0 8,8 8,8 0,0 0)                  | POLYGON((3.75 3.75,3.75 4.25,4.25 4.25,4.25 3.75,3.75 3.75))    |
      | point-and-bent-line                   | FF0FFF102 | DISJOINT                                   | POINT(4 4)                                       | LINESTRING(0 0,0 8,8 8)                                         |
      | bent-line-and-square                  | FF1FF0212 | DISJOINT                                   | LINESTRING(0 0,0 8,8 8)                          | POLYGON((3.75 3.75,3.75 4.25,4.25 4.25,4.25 3.75,3.75 3.75))    |
      | point-and-line-that-nearly-closes     | FF0FFF102 | DISJOINT                                   | POINT(0.5 0)                                     | LINESTRING(0 0,0 8,8 8,8 0,1 0)                                 |
      | line-that-nearly-closes-and-square    | FF1FF0212 | DISJOINT                                   | LINESTRING(0 0,0 8,8 8,8 0,1 0)                  | POLYGON((0.25 -0.25,0.25 0.25,0.75 0.25,0.75 -0.25,0.25 -0.25)) |
