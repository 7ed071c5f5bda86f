@reader
Feature: Reading the model
  A reader returns all that a dataset says. What each file says is stated in the JSON file beside it.

  @id:read-least @req:4.3 @req:6.2
  Scenario: A warning with only what is mandatory
    When the reader is given "testdata/reader/124XX00LEAST.GML"
    Then it reads these values
      | field                                          | value                |
      | preamble.messageSeriesIdentifier.nameOfSeries  | NAVAREA I            |
      | preamble.messageSeriesIdentifier.warningNumber | 1                    |
      | preamble.publicationTime                       | 2026-03-02T09:30:00Z |
      | preamble.cancellationDate                      |                      |
      | parts[0].geometry[0].point.lat                 | 55.5                 |
      | parts[0].geometry[0].point.lon                 | 12.5                 |
    And it reads all that the file says

  @id:read-whole-model @req:4.3 @req:8.7
  Scenario: Every feature, information type, attribute and association
    When the reader is given "testdata/reader/124XX00MODEL.GML"
    Then it reads all that the file says

  @id:read-languages @req:4.4 @req:8.4
  Scenario: One text in five languages and four scripts
    When the reader is given "testdata/reader/124XX00LANGUAGES.GML"
    Then it reads all that the file says

  @id:read-dates @req:5.4.1 @req:6.2.2
  Scenario: A leap day, a fraction of a second, and each form of partial date
    When the reader is given "testdata/reader/124XX00DATES.GML"
    Then it reads all that the file says

  @id:read-listed-values @req:4.3.1
  Scenario Outline: Every value of <attribute>
    Then the reader knows each of the <count> listed values of <attribute>

    Examples:
      | attribute                      | count |
      | warningType                    | 12    |
      | referenceCategory              | 3     |
      | navwarnTypeGeneral             | 20    |
      | navwarnTypeDetails             | 299   |
      | restriction                    | 5     |
      | nameUsage                      | 2     |
      | qualityOfHorizontalMeasurement | 11    |

  @id:read-own-values @req:4.3.1 @should
  Scenario: A producer's own values in the open code lists
    The specification allows them and its schema has no form for them: see the open question other-value.

    When the reader is given "testdata/reader/124XX00OWN_VALUES.GML", which departs from clause 8.1.1
    Then it reads all that the file says

  @id:read-refuses @req:8.1.1 @should
  Scenario Outline: <what> is not taken for a warning
    When the reader is given "testdata/reader/refused/<file>", which departs from clause 8.1.1
    Then it refuses the file

    Examples:
      | key           | what                            | file                     |
      | empty         | An empty file                   | 124XX00EMPTY.GML         |
      | cut-short     | A file that ends after its head | 124XX00CUT_SHORT.GML     |
      | other-product | A dataset of S-122              | 122XX00OTHER_PRODUCT.GML |
