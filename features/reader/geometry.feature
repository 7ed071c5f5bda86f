@reader
Feature: Reading geometry
  S-100's GML profile has several ways to state one shape, and a reader has to know each.

  @id:read-geometry @req:8.8 @req:6.2 @req:8.2
  Scenario Outline: <what>
    When the reader is given "testdata/reader/geometry/124XX00<file>.GML"
    Then it reads all that the file says

    Examples:
      | key       | what                                                    | file      |
      | points    | Points in each hemisphere, to seven decimals            | POINTS    |
      | lines     | Lines as a list, as single positions and as a loxodrome | LINES     |
      | arcs      | Arcs through three points, and about a centre both ways | ARCS      |
      | circles   | Circles with a radius in metres, kilometres and miles   | CIRCLES   |
      | holes     | A surface with two holes                                | HOLES     |
      | composite | A ring and a curve made of other curves, some reversed  | COMPOSITE |
      | shared    | Geometry that features share by reference               | SHARED    |
      | arc-chain | Two arcs in one segment of five positions               | ARCCHAIN  |
      | defaults  | A circle whose angles are left to the schema's defaults | DEFAULTS  |
      | reversals | The reverse of a reversed curve                         | REVERSALS |
