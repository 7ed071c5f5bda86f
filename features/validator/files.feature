# Generated from testdata/checks/files.
@validator
Feature: A validator's checks of files
  Each case has files with one fault, and a near miss that is valid.
  A fault is caught when the validator reports something that it does not report on the near miss.

  @id:validator-files
  Scenario Outline: <fault>
    When the validator is given the valid "testdata/checks/files/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/files/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:10.5
    Examples:
      | key                | check              | level  | fault                                                                      |
      | edition-difference | edition-difference | should | The file is of Edition 1.0.0, and has a headline, which 2.0.0 has dropped. |
      | older-edition      | older-edition      | should | The file is of Edition 1.0.0.                                              |
      | unknown-edition    | unknown-edition    | must   | The file claims Edition 9.0.0.                                             |

    @req:6.2
    Examples:
      | key             | check           | level | fault                                                 |
      | longitude-first | longitude-first | must  | The positions are in CRS84, with the longitude first. |

    @req:8.1.1
    Examples:
      | key               | check           | level  | fault                                           |
      | doctype           | doctype         | should | The file has a document type declaration.       |
      | not-s124          | not-s124        | must   | The file is a dataset of S-101.                 |
      | not-xml.binary    | not-xml         | must   | The file is binary data.                        |
      | not-xml.empty     | not-xml         | must   | The file is empty.                              |
      | not-xml.malformed | not-xml         | must   | An ampersand in the text is not escaped.        |
      | not-xml.truncated | not-xml         | must   | The file ends in the middle of the preamble.    |
      | wrong-namespace   | wrong-namespace | should | The namespace is that of IHO's S-164 test data. |

    @req:8.4
    Examples:
      | key                 | check        | level | fault                                                                          |
      | S124_Dev0113.utf-16 | S124_Dev0113 | must  | The file is in UTF-16. The near miss is UTF-8 with a byte-order mark and CRLF. |
      | S124_Dev0113        | S124_Dev0113 | must  | The file is in ISO-8859-1.                                                     |

    @req:9.6
    Examples:
      | key          | check        | level | fault                                         |
      | S124_Dev0101 | S124_Dev0101 | must  | The dataset has more than 51,200 bytes.       |
      | past-limits  | past-limits  | must  | Elements are nested more than a hundred deep. |

    @req:9.7
    Examples:
      | key          | check        | level | fault                                                      |
      | S124_Dev0118 | S124_Dev0118 | must  | The file name does not start with 124 and a producer code. |

    @req:S-100-10b-11.6.1
    Examples:
      | key               | check             | level | fault                                                  |
      | edition-misstated | edition-misstated | must  | The header states Edition 1.0.0 on a dataset of 2.0.0. |

    @req:S-100-10b-11.8
    Examples:
      | key      | check    | level | fault                        |
      | 100_0185 | 100_0185 | must  | The root element is DataSet. |
