@validator
Feature: A validator notices a defect wherever it stands
  Each defect is put into each kind of element that can hold it, and into the first, a middle and the last of them.
  A failure names the places that were missed.

  @id:validator-places
  Scenario Outline: In each place: <defect>
    Then the validator <level> notice <defect> wherever it stands, as a breach of <check>

    @req:4.3
    Examples:
      | key               | check           | level  | defect                                |
      | attribute-twice   | S124_Dev0125    | must   | a single attribute given twice        |
      | unknown-attribute | S124_Dev121     | must   | an attribute that the catalogue lacks |
      | foreign-attribute | S124_Dev0122    | must   | an attribute of another type          |
      | unknown-type      | S124_Dev120     | must   | an object of an unknown type          |
      | range-backwards   | range-backwards | should | a range that ends before it starts    |
      | link-type         | S124_Dev0110    | must   | a link to the wrong type              |
      | link-association  | S124_Dev0108    | must   | a link of an unknown association      |

    @req:4.3.1
    Examples:
      | key            | check            | level | defect                               |
      | code-and-label | code-disagrees   | must  | a code that disagrees with its label |
      | nationality    | nationality-code | must  | a nationality that is no code        |

    @req:4.3.3
    Examples:
      | key           | check         | level | defect                                  |
      | language-code | language-code | must  | a language that is no code of ISO 639-2 |
      | agency        | agency-code   | must  | an agency that is no code               |

    @req:4.4
    Examples:
      | key           | check                   | level | defect                         |
      | text-english  | S124_Dev0116            | must  | a text with no English         |
      | name-english  | S124_Dev0115            | must  | a feature name with no English |
      | title-english | preamble-not-in-english | must  | a title with no English        |
      | place-english | preamble-not-in-english | must  | places with no English         |
      | scale         | scale-minimum           | must  | a scale that is not listed     |

    @req:4.5
    Examples:
      | key        | check                     | level | defect                   |
      | empty-part | warning-information-empty | must  | a part that says nothing |

    @req:5.4.1
    Examples:
      | key           | check      | level | defect                       |
      | truth-value   | 100_0006   | must  | a truth value that is none   |
      | integer       | 100_0006   | must  | an integer that is none      |
      | date          | 100_0006   | must  | a date that is none          |
      | date-and-time | 100_0006   | must  | a date and time that is none |
      | time-of-day   | 100_0006   | must  | a time of day that is none   |
      | mrn           | not-an-mrn | must  | an identifier that is no MRN |

    @req:5.6
    Examples:
      | key         | check    | level | defect                                       |
      | no-geometry | 100_0003 | must  | an affected area or a label with no geometry |

    @req:6.2
    Examples:
      | key              | check        | level | defect                   |
      | latitude         | 100_0183     | must  | a latitude out of range  |
      | longitude        | 100_0183     | must  | a longitude out of range |
      | centre           | 100_0183     | must  | a centre out of range    |
      | reference-system | S124_Dev0117 | must  | another reference system |

    @req:6.2.2
    Examples:
      | key              | check        | level | defect                          |
      | time-of-day-zone | time-not-utc | must  | a time of day in another zone   |
      | time-zone        | time-not-utc | must  | a date and time in another zone |

    @req:8.1.1
    Examples:
      | key               | check        | level | defect                         |
      | attribute-order   | S124_Dev0112 | must  | attributes out of order        |
      | no-id             | S124_Dev0112 | must  | an object with no id           |
      | id-twice          | S124_Dev0102 | must  | an id used twice               |
      | id-shared         | S124_Dev0102 | must  | an id that two geometries share |
      | coordinate-form   | S124_Dev0112 | must  | a coordinate that is no number |
      | control-character | not-xml      | must  | a character that XML forbids   |
      | malformed         | not-xml      | must  | a file that is not well formed |

    @req:8.1.2
    Examples:
      | key               | check                   | level | defect                             |
      | empty-references  | S124_Dev0124            | must  | a References that names no warning |
      | cancels-later     | cancels-unissued        | must  | a cancellation of a later number   |
      | bulletin-geometry | bulletin-geometry       | must  | a bulletin with geometry           |
      | bulletin-no-list  | bulletin-without-list   | must  | a bulletin with no list            |
      | lists-bulletin    | bulletin-lists-bulletin | must  | a bulletin that lists a bulletin   |
      | no-message-part   | no-message-content      | must  | a part beside no message on hand   |

    @req:8.1.3
    Examples:
      | key           | check                  | level  | defect                               |
      | lists-foreign | bulletin-foreign-entry | should | a bulletin that lists another series |

    @req:8.1.4
    Examples:
      | key        | check               | level | defect                          |
      | no-message | no-message-category | must  | no message on hand in a warning |

    @req:8.2
    Examples:
      | key            | check        | level  | defect                         |
      | eight-decimals | S124_Dev0131 | should | a coordinate of eight decimals |

    @req:8.3
    Examples:
      | key          | check        | level | defect         |
      | leading-zero | S124_Dev0105 | must  | a leading zero |

    @req:8.4
    Examples:
      | key      | check        | level | defect                   |
      | encoding | S124_Dev0113 | must  | a byte that is not UTF-8 |

    @req:8.5
    Examples:
      | key              | check        | level | defect                                 |
      | mandatory-absent | S124_Dev0103 | must  | an absent mandatory attribute          |
      | many-parts       | S124_Dev0103 | must  | an absent language in one of 130 parts |

    @req:8.6
    Examples:
      | key             | check     | level | defect                  |
      | mandatory-empty | nil-value | must  | an empty mandatory text |

    @req:8.8
    Examples:
      | key             | check                | level | defect                       |
      | odd-coordinates | 100_0182             | must  | an odd number of coordinates |
      | one-position    | geometry-unbuildable | must  | a line of one position       |
      | radius-unit     | geometry-unbuildable | must  | a radius in degrees          |

    @req:8.9.1
    Examples:
      | key       | check       | level | defect              |
      | curve-180 | crosses-180 | must  | a curve across 180° |
      | area-180  | crosses-180 | must  | an area across 180° |

    @req:9.6
    Examples:
      | key  | check        | level | defect     |
      | size | S124_Dev0101 | must  | over 50 KB |

    @req:PS-Appendix-B
    Examples:
      | key       | check         | level  | defect                   |
      | long-text | text-too-long | should | a text of 301 characters |

    @req:S-100-10b-11.4.1
    Examples:
      | key          | check    | level | defect                    |
      | link-nowhere | 100_0010 | must  | a link that leads nowhere |

    @req:S-100-10b-11.6.1
    Examples:
      | key          | check    | level | defect                        |
      | header-field | 100_0179 | must  | an absent field of the header |

    @req:S-100-5-4.2.3.3
    Examples:
      | key            | check    | level | defect                     |
      | unlisted-value | 100_0005 | must  | a value that is not listed |

    @req:S-100-5-4.2.7
    Examples:
      | key         | check    | level | defect                   |
      | link-absent | 100_0012 | must  | an absent mandatory link |

    @req:S-100-7-4.2.12.1
    Examples:
      | key          | check    | level | defect                     |
      | ring-crosses | 100_0021 | must  | a ring that crosses itself |

    @req:S-100-7-4.2.14.1
    Examples:
      | key       | check    | level | defect       |
      | open-ring | 100_0024 | must  | an open ring |

    @req:S-100-7-4.2.20.1
    Examples:
      | key         | check    | level | defect                     |
      | start-angle | 100_0027 | must  | a start angle out of range |
      | arc-angle   | 100_0028 | must  | an arc of over a full turn |

    @req:S-100-7-4.2.6.1
    Examples:
      | key         | check    | level | defect                 |
      | segment-gap | 100_0035 | must  | a gap between segments |

    @req:S-100-7-4.3.2
    Examples:
      | key                | check           | level | defect                                          |
      | vertex-twice       | 100_0045        | must  | a vertex that follows itself                    |
      | many-vertices      | 100_0045        | must  | a vertex that follows itself in a line of 2,100 |
      | curve-crosses      | 100_0042        | must  | a curve that crosses itself                     |
      | exterior-direction | 100_0036        | must  | an exterior that runs anticlockwise             |
      | circle-direction   | 100_0036        | must  | a circle that runs anticlockwise round its area |
      | hole-direction     | 100_0037        | must  | a hole that runs clockwise                      |
      | hole-outside       | 100_0039        | must  | a hole outside its area                         |
      | holes-overlap      | holes-intersect | must  | holes that overlap                              |
      | hole-in-hole       | 100_0038        | must  | a hole in a hole                                |

    @req:S-100-Part-5a
    Examples:
      | key        | check    | level | defect             |
      | link-twice | 100_0008 | must  | a link given twice |

    @req:S-100-Table-10b-3
    Examples:
      | key        | check    | level | defect               |
      | link-form  | 100_0172 | must  | a link with no #     |
      | link-title | 100_0175 | must  | a link with no title |

    @req:12.2.2 @needs:exchange-set
    Examples:
      | key          | check            | level | defect                            |
      | set-unsigned | 100_0276         | must  | an entry with no signature        |
      | set-end      | 100_0315         | must  | an entry with the wrong end       |
      | set-id       | entry-dataset-id | must  | an entry with the wrong datasetID |

    @req:4.3.3 @needs:exchange-set
    Examples:
      | key        | check         | level | defect                                    |
      | set-faulty | language-code | must  | a faulty dataset that is correctly signed |

    @req:8.9 @needs:exchange-set
    Examples:
      | key     | check        | level | defect                      |
      | set-box | S124_Dev0100 | must  | an entry with the wrong box |

    @req:9.5 @needs:exchange-set
    Examples:
      | key        | check              | level | defect                          |
      | set-absent | listed-file-absent | must  | a listed dataset that is absent |

    @req:S-100-17-4.2 @needs:exchange-set
    Examples:
      | key         | check    | level | defect                          |
      | set-changed | 100_0277 | must  | a dataset changed after signing |

    @req:4.3.3 @needs:series
    Examples:
      | key         | check         | level | defect                           |
      | faulty-file | language-code | must  | a faulty dataset among good ones |

    @req:8.1.2 @needs:series
    Examples:
      | key            | check               | level | defect                                               |
      | omits-live     | bulletin-omits-live | must  | a bulletin that omits a live warning                 |
      | several-series | bulletin-omits-live | must  | an omission in the bulletin of one series of several |

    @req:8.1.3 @needs:series
    Examples:
      | key             | check                | level | defect                                    |
      | lists-cancelled | bulletin-lists-ended | must  | a bulletin that lists a cancelled warning |
      | lists-expired   | bulletin-lists-ended | must  | a bulletin that lists an expired warning  |

    @req:8.7 @needs:series
    Examples:
      | key          | check         | level | defect                                               |
      | number-twice | number-reused | must  | a number used twice                                  |
      | many-files   | number-reused | must  | a number used twice among 260                        |
      | keys-alike   | number-reused | must  | a number used twice among keys that are nearly alike |

  @id:validator-broken-file @req:8.1.1 @needs:series
  Scenario Outline: The <key> of three files is cut short
    When the validator is given the valid "testdata/validator/whole"
    Then it reports no error
    When the validator is given the faulty "testdata/validator/<key>-cut-short"
    Then it must notice the breach of not-xml

    Examples:
      | key    |
      | first  |
      | middle |
      | last   |
