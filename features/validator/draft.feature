# Generated from testdata/checks/draft.
@validator @edition:2019-draft
Feature: A validator's checks of draft
  Each case has files with one fault, and a near miss that is valid.
  A fault is caught when the validator reports something that it does not report on the near miss.

  @id:validator-draft
  Scenario Outline: <fault>
    When the validator is given the valid "testdata/checks/draft/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/draft/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:Draft-10.1.1
    Examples:
      | key       | check     | level | fault                                                      |
      | draft-107 | draft-107 | must  | The preamble has the role header, which is that of a part. |
      | draft-109 | draft-109 | must  | The preamble has the role thePart.                         |
      | draft-112 | draft-112 | must  | The year comes after the production agency.                |
      | draft-120 | draft-120 | must  | A feature is of the class TextLabel.                       |
      | draft-121 | draft-121 | must  | The restriction has a label that is not listed.            |
      | draft-122 | draft-122 | must  | The preamble has a restriction.                            |
      | draft-124 | draft-124 | must  | A part has two restrictions.                               |

    @req:Draft-10.1.2.1
    Examples:
      | key           | check         | level | fault                  |
      | draft-make-up | draft-make-up | must  | A bulletin has a part. |

    @req:Draft-10.3
    Examples:
      | key       | check     | level | fault                              |
      | draft-105 | draft-105 | must  | The warning number is written 040. |

    @req:Draft-10.4
    Examples:
      | key       | check     | level | fault                      |
      | draft-113 | draft-113 | must  | The file is in ISO 8859-1. |

    @req:Draft-10.6
    Examples:
      | key       | check     | level | fault                                |
      | draft-103 | draft-103 | must  | The preamble has no publicationDate. |

    @req:Draft-10.7.1
    Examples:
      | key       | check     | level  | fault                               |
      | draft-123 | draft-123 | should | The part comes before the preamble. |

    @req:Draft-10.8
    Examples:
      | key       | check     | level | fault                                                 |
      | draft-102 | draft-102 | must  | Two features have the same feature object identifier. |

    @req:Draft-11.7
    Examples:
      | key       | check     | level | fault                         |
      | draft-101 | draft-101 | must  | The dataset has 51,201 bytes. |

    @req:Draft-11.9
    Examples:
      | key       | check     | level | fault                                                 |
      | draft-118 | draft-118 | must  | The unique part of the file name has nine characters. |

    @req:Draft-7.4
    Examples:
      | key            | check          | level | fault                           |
      | draft-geometry | draft-geometry | must  | A line has a latitude of 154.6. |

    @req:Draft-8.2
    Examples:
      | key       | check     | level | fault                              |
      | draft-117 | draft-117 | must  | The reference system is EPSG 4230. |

    @req:Draft-Appendix-E
    Examples:
      | key       | check     | level  | fault                                                   |
      | draft-100 | draft-100 | should | A line runs out of the bounding box.                    |
      | draft-106 | draft-106 | should | An information association leads from a part to a part. |
      | draft-108 | draft-108 | should | A link names an association that the model lacks.       |
      | draft-110 | draft-110 | should | A part's header leads to the part itself.               |
      | draft-111 | draft-111 | should | The role header is used with the text association.      |
      | draft-114 | draft-114 | should | A feature has the same name in two languages.           |
      | draft-115 | draft-115 | should | A feature is named in Dutch alone.                      |
      | draft-116 | draft-116 | should | A part's text is in French alone.                       |
      | draft-119 | draft-119 | should | A point lies outside the bounding box.                  |
      | draft-125 | draft-125 | should | A date range starts and ends on 6 July.                 |
      | draft-126 | draft-126 | should | A date range has a start and no end.                    |
      | draft-127 | draft-127 | should | A date range has an end and no start.                   |
      | draft-128 | draft-128 | should | Two vertices are 2.2 m apart.                           |
