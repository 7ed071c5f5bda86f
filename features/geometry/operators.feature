@geometry @req:Draft-Annex-A
Feature: The fine points of the operators
  Each row is a remark that Annex A makes beside a definition.

  @id:operator
  Scenario Outline: <operator>: <key>
    Given A is <A>
    And B is <B>
    Then A <operator> B is <answer>

    Examples:
      | key                                | operator   | answer | A                               | B                                                    |
      | point-equals-itself                | EQUALS     | true   | POINT(1 2)                      | POINT(1 2)                                           |
      | points-never-touch                 | TOUCHES    | false  | POINT(1 2)                      | POINT(1 2)                                           |
      | points-never-overlap               | OVERLAPS   | false  | POINT(1 2)                      | POINT(1 2)                                           |
      | point-never-crosses                | CROSSES    | false  | POINT(2 0)                      | LINESTRING(0 0,4 0)                                  |
      | point-is-never-coincident          | COINCIDENT | false  | POINT(2 0)                      | LINESTRING(0 0,4 0)                                  |
      | within-includes-equals             | WITHIN     | true   | POLYGON((0 0,0 4,4 4,4 0,0 0))  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | contains-includes-equals           | CONTAINS   | true   | POLYGON((0 0,0 4,4 4,4 0,0 0))  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | equal-areas-do-not-overlap         | OVERLAPS   | false  | POLYGON((0 0,0 4,4 4,4 0,0 0))  | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | areas-never-cross                  | CROSSES    | false  | POLYGON((0 0,0 4,4 4,4 0,0 0))  | POLYGON((2 2,2 6,6 6,6 2,2 2))                       |
      | an-edge-is-not-within              | WITHIN     | false  | LINESTRING(0 0,4 0)             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | an-edge-touches                    | TOUCHES    | true   | LINESTRING(0 0,4 0)             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | an-edge-is-covered                 | COVERED_BY | true   | LINESTRING(0 0,4 0)             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | an-area-covers-its-edge            | COVERS     | true   | POLYGON((0 0,0 4,4 4,4 0,0 0))  | LINESTRING(0 0,4 0)                                  |
      | an-edge-is-coincident              | COINCIDENT | true   | LINESTRING(0 0,4 0)             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | a-ring-is-not-its-area             | EQUALS     | false  | LINESTRING(0 0,0 4,4 4,4 0,0 0) | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | crossing-lines-do-not-overlap      | OVERLAPS   | false  | LINESTRING(0 0,4 0)             | LINESTRING(2 -2,2 2)                                 |
      | a-line-cut-at-the-crossing-touches | TOUCHES    | true   | LINESTRING(0 0,2 0)             | LINESTRING(2 -2,2 2)                                 |
      | overlapping-lines-are-coincident   | COINCIDENT | true   | LINESTRING(0 0,4 0)             | LINESTRING(2 0,6 0)                                  |
      | a-line-inside-is-not-coincident    | COINCIDENT | false  | LINESTRING(1 1,3 3)             | POLYGON((0 0,0 4,4 4,4 0,0 0))                       |
      | coincident-with-a-hole             | COINCIDENT | true   | LINESTRING(3 4,3 5)             | POLYGON((0 0,0 9,9 9,9 0,0 0),(3 3,6 3,6 6,3 6,3 3)) |
      | touching-intersects                | INTERSECTS | true   | POLYGON((0 0,0 4,4 4,4 0,0 0))  | POLYGON((4 4,4 6,6 6,6 4,4 4))                       |
      | touching-is-not-disjoint           | DISJOINT   | false  | POLYGON((0 0,0 4,4 4,4 0,0 0))  | POLYGON((4 4,4 6,6 6,6 4,4 4))                       |
