# Generated from testdata/checks/structure.
@validator
Feature: A validator's checks of structure
  Each case has files with one fault, and a near miss that is valid.
  A fault is caught when the validator reports something that it does not report on the near miss.

  @id:validator-structure
  Scenario Outline: <fault>
    When the validator is given the valid "testdata/checks/structure/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/structure/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:4.3
    Examples:
      | key                        | check        | level | fault                                                                       |
      | S124_Dev0107               | S124_Dev0107 | must  | The part has the role theReferences, which belongs to the preamble.         |
      | S124_Dev0108               | S124_Dev0108 | must  | The title of the header link is no association of the catalogue.            |
      | S124_Dev0109               | S124_Dev0109 | must  | The part has a role seeAlso, which the catalogue lacks.                     |
      | S124_Dev0110               | S124_Dev0110 | must  | theReferences leads to a part.                                              |
      | S124_Dev0111               | S124_Dev0111 | must  | The header link has the title of another association.                       |
      | S124_Dev0122               | S124_Dev0122 | must  | The preamble has a restriction, which only a part may have.                 |
      | S124_Dev0125.two-charts    | S124_Dev0125 | must  | One affectedChartPublications names two charts.                             |
      | S124_Dev0125.two-languages | S124_Dev0125 | must  | One information holds two languages.                                        |
      | S124_Dev0125               | S124_Dev0125 | must  | The preamble has two publication times.                                     |
      | S124_Dev120                | S124_Dev120  | must  | An object is of the type NavwarnNote, which the catalogue lacks.            |
      | S124_Dev121.old-name       | S124_Dev121  | must  | The identifier has countryName, the name that nationality had before 2.0.0. |
      | S124_Dev121.uncertainty    | S124_Dev121  | must  | An uncertainty stands in an attribute that the catalogue lacks.             |
      | S124_Dev121                | S124_Dev121  | must  | The preamble has an attribute urgency, which the catalogue lacks.           |

    @req:4.3.1
    Examples:
      | key            | check          | level | fault                                                                             |
      | code-disagrees | code-disagrees | must  | The warningType has the code of a NAVAREA warning and the label of a coastal one. |

    @req:5.4.1
    Examples:
      | key                   | check             | level  | fault                                                     |
      | 100_0006.boolean      | 100_0006          | must   | intService is "yes".                                      |
      | 100_0006.date         | 100_0006          | must   | A range starts on 30 February.                            |
      | 100_0006.no-component | 100_0006          | must   | A truncated date has no year, month or day.               |
      | 100_0006.time         | 100_0006          | must   | A time of day is in basic format.                         |
      | 100_0006.truncated    | 100_0006          | must   | A day of the year is written without its leading hyphens. |
      | 100_0006              | 100_0006          | must   | The publicationTime is in basic format.                   |
      | not-an-mrn.warning    | not-an-mrn        | must   | A warning is identified by a URN that is no MRN.          |
      | not-an-mrn            | not-an-mrn        | must   | A feature is referred to by a URN that is no MRN.         |
      | time-without-zone     | time-without-zone | should | The publicationTime has no zone.                          |

    @req:6.2
    Examples:
      | key          | check        | level | fault                           |
      | S124_Dev0117 | S124_Dev0117 | must  | The reference system is ETRS89. |

    @req:6.2.2
    Examples:
      | key                      | check        | level | fault                                         |
      | time-not-utc.time-of-day | time-not-utc | must  | A time of day is one hour ahead of UTC.       |
      | time-not-utc             | time-not-utc | must  | The publicationTime is one hour ahead of UTC. |

    @req:8.1.1
    Examples:
      | key                            | check           | level  | fault                                                                         |
      | S124_Dev0102                   | S124_Dev0102    | must   | The point has the gml:id of its part.                                         |
      | S124_Dev0112.decimal-comma     | S124_Dev0112    | must   | The position has decimal commas.                                              |
      | S124_Dev0112.empty-geometry    | S124_Dev0112    | must   | The part has an empty geometry. The near miss has none.                       |
      | S124_Dev0112.id                | S124_Dev0112    | must   | A gml:id has colons.                                                          |
      | S124_Dev0112.namespace         | S124_Dev0112    | must   | intService is in no namespace.                                                |
      | S124_Dev0112.no-id             | S124_Dev0112    | must   | The point has no gml:id.                                                      |
      | S124_Dev0112.preamble-geometry | S124_Dev0112    | must   | The preamble has an empty geometry.                                           |
      | S124_Dev0112                   | S124_Dev0112    | must   | intService stands after the publicationTime, against the order of the schema. |
      | schema-location                | schema-location | should | The schemaLocation is for another namespace.                                  |

    @req:8.2
    Examples:
      | key          | check        | level  | fault                      |
      | S124_Dev0131 | S124_Dev0131 | should | A latitude has 8 decimals. |

    @req:8.3
    Examples:
      | key                   | check        | level  | fault                            |
      | S124_Dev0105.real     | S124_Dev0105 | must   | An uncertainty is written 050.5. |
      | S124_Dev0105.trailing | S124_Dev0105 | should | An uncertainty is written 50.50. |
      | S124_Dev0105          | S124_Dev0105 | must   | A bearing is written 090.        |

    @req:8.5
    Examples:
      | key                              | check        | level | fault                                   |
      | S124_Dev0103.general-type        | S124_Dev0103 | must  | The preamble has no navwarnTypeGeneral. |
      | S124_Dev0103.nested              | S124_Dev0103 | must  | An information has no language.         |
      | S124_Dev0103.warning-information | S124_Dev0103 | must  | A part has no warningInformation.       |
      | S124_Dev0103                     | S124_Dev0103 | must  | The preamble has no publicationTime.    |

    @req:8.6
    Examples:
      | key           | check     | level | fault                      |
      | nil-value.xsi | nil-value | must  | intService is nil.         |
      | nil-value     | nil-value | must  | The nameOfSeries is empty. |

    @req:8.8
    Examples:
      | key            | check    | level | fault                        |
      | 100_0182.three | 100_0182 | must  | The point has a height.      |
      | 100_0182       | 100_0182 | must  | A line has five coordinates. |

    @req:9.4
    Examples:
      | key            | check          | level | fault                    |
      | update-dataset | update-dataset | must  | The dataset is update 1. |

    @req:9.7
    Examples:
      | key                     | check                   | level  | fault                                         |
      | file-identifier-differs | file-identifier-differs | should | The datasetFileIdentifier names another file. |

    @req:S-100-10b-10.1.4
    Examples:
      | key      | check    | level  | fault                                                |
      | 100_0166 | 100_0166 | should | The part has one point inline and refers to another. |

    @req:S-100-10b-10.1.5
    Examples:
      | key              | check            | level  | fault                                     |
      | envelope-missing | envelope-missing | should | The dataset has geometry and no envelope. |

    @req:S-100-10b-10.1.7
    Examples:
      | key      | check    | level  | fault                             |
      | 100_0167 | 100_0167 | must   | A mask refers to the preamble.    |
      | 100_0168 | 100_0168 | must   | The role of a mask is "hidden".   |
      | 100_0169 | 100_0169 | should | A mask has a title.               |
      | 100_0170 | 100_0170 | must   | The reference of a mask has no #. |

    @req:S-100-10b-10.2
    Examples:
      | key      | check    | level | fault                                        |
      | 100_0171 | 100_0171 | must  | The circle is GML's own CircleByCenterPoint. |

    @req:S-100-10b-11.4.1
    Examples:
      | key      | check    | level | fault                                                  |
      | 100_0010 | 100_0010 | must  | theWarning leads to an id that the file does not have. |

    @req:S-100-10b-11.6.1
    Examples:
      | key              | check            | level  | fault                                       |
      | 100_0179.field   | 100_0179         | must   | The header has no datasetTitle.             |
      | 100_0179.value   | 100_0179         | must   | The encodingSpecification lacks its hyphen. |
      | 100_0179         | 100_0179         | must   | The dataset has no identification header.   |
      | placeholder-text | placeholder-text | should | The abstract is "TODO".                     |

    @req:S-100-10b-11.7
    Examples:
      | key      | check    | level | fault                                                                              |
      | 100_0180 | 100_0180 | must  | The envelope does not state the reference system, and only one of two points does. |
      | 100_0184 | 100_0184 | must  | The reference system is written EPSG:4326.                                         |

    @req:S-100-10b-8.1
    Examples:
      | key      | check    | level | fault                           |
      | 100_0163 | 100_0163 | must  | The part has a gml:description. |

    @req:S-100-10b-8.2.4
    Examples:
      | key          | check        | level  | fault                                    |
      | code-missing | code-missing | should | The warningType has a label and no code. |

    @req:S-100-10b-9
    Examples:
      | key               | check             | level  | fault                                              |
      | link-without-role | link-without-role | should | The header link has neither an arcrole nor a role. |

    @req:S-100-5-4.2.3.3
    Examples:
      | key                | check    | level | fault                                                                |
      | 100_0005.code-list | 100_0005 | must  | The general type is neither listed nor marked as the producer's own. |
      | 100_0005           | 100_0005 | must  | The restriction is one that S-124 does not list.                     |

    @req:S-100-5-4.2.7
    Examples:
      | key      | check    | level | fault                 |
      | 100_0012 | 100_0012 | must  | A part has no header. |

    @req:S-100-7-4.2.11.1
    Examples:
      | key      | check    | level | fault                                                  |
      | 100_0181 | 100_0181 | must  | The envelope states EPSG 4326 and the point EPSG 4258. |

    @req:S-100-Part-5a
    Examples:
      | key      | check    | level | fault                                             |
      | 100_0002 | 100_0002 | must  | Two parts are the same but for their ids.         |
      | 100_0007 | 100_0007 | must  | The part affects itself.                          |
      | 100_0008 | 100_0008 | must  | The part links to one affected area twice.        |
      | 100_0011 | 100_0011 | must  | theWarning leads to the References that holds it. |

    @req:S-100-Table-10b-3
    Examples:
      | key      | check    | level  | fault                                                                  |
      | 100_0172 | 100_0172 | must   | The reference to an affected area has no #.                            |
      | 100_0173 | 100_0173 | should | An arcrole is relative.                                                |
      | 100_0174 | 100_0174 | should | A link has xlink:show.                                                 |
      | 100_0175 | 100_0175 | must   | The header link has no title. The near miss has one, and no link back. |
      | 100_0177 | 100_0177 | must   | The link from a point to its quality has no arcrole.                   |
