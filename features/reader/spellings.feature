@reader
Feature: The same data, written in other ways
  Each case rewrites the dataset that has every attribute, and changes nothing that it says.

  @id:read-legal-spelling @req:8.1.1
  Scenario Outline: A dataset written with <spelling>
    XML and the schema allow each of these, so a reader must take them.

    When the reader is given "testdata/reader/124XX00MODEL.GML" written with <spelling>
    Then it reads all that the file says

    Examples:
      | key                  | spelling                                 |
      | prefix               | a prefix for S-124                       |
      | generated-prefixes   | generated prefixes                       |
      | local-namespaces     | namespaces declared where they are used  |
      | no-declaration       | no XML declaration                       |
      | byte-order-mark      | a byte-order mark                        |
      | crlf                 | Windows line endings                     |
      | one-line             | no space between elements                |
      | single-quotes        | single quotes                            |
      | comments             | comments and processing instructions     |
      | cdata                | CDATA sections                           |
      | character-references | character references                     |
      | end-tags             | end tags on empty elements               |
      | coordinate-space     | line breaks and tabs between coordinates |
      | exponents            | exponents in coordinates                 |
      | numeric-booleans     | 1 and 0 for true and false               |
      | zero-offset          | +00:00 for Z                             |
      | member-order         | the members in reverse order             |
      | one-way-links        | links in one direction only              |
      | srs-on-geometry      | the reference system on each geometry    |

  @id:read-faulty-spelling @req:8.1.1 @req:8.4 @req:5.4.1 @req:6.2 @req:6.2.2 @req:4.3.1 @should
  Scenario Outline: A dataset written with <spelling>, which a producer must not do
    Such files are met in the field. A reader that refuses or misreads one is warned.

    When the reader is given "testdata/reader/124XX00MODEL.GML" written with <spelling>
    Then it reads all that the file says

    Examples:
      | key          | spelling                           |
      | utf-16       | UTF-16                             |
      | latin-1      | ISO-8859-1                         |
      | basic-format | times in basic format              |
      | no-zone      | times without a zone               |
      | other-zone   | times in another zone              |
      | no-codes     | labels without codes               |
      | no-titles    | links without titles               |
      | srs-urn      | a URN for the reference system     |
      | srs-short    | EPSG:4326 for the reference system |
      | no-srs       | no reference system                |
      | s164         | the names of IHO's test data       |
