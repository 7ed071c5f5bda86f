# Generated from testdata/checks/content.
@validator
Feature: A validator's checks of content
  Each case has files with one fault, and a near miss that is valid.
  A fault is caught when the validator reports something that it does not report on the near miss.

  @id:validator-content
  Scenario Outline: <fault>
    When the validator is given the valid "testdata/checks/content/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/content/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:4
    Examples:
      | key               | check        | level | fault                           |
      | one-preamble.none | one-preamble | must  | The dataset has no preamble.    |
      | one-preamble      | one-preamble | must  | The dataset holds two warnings. |

    @req:4.1
    Examples:
      | key          | check        | level  | fault                              |
      | S124_Dev0132 | S124_Dev0132 | should | The dataset has only its preamble. |

    @req:4.2
    Examples:
      | key                             | check             | level  | fault                                                                          |
      | text-position-far.number-before | text-position-far | should | The position that follows a number in the text is a degree south of the point. |
      | text-position-far               | text-position-far | should | The position in the text is a degree south of the point.                       |

    @req:4.3
    Examples:
      | key             | check           | level  | fault                                     |
      | S124_Dev0114    | S124_Dev0114    | should | A part has one name twice.                |
      | S124_Dev0126    | S124_Dev0126    | should | A range starts and ends on the same date. |
      | S124_Dev0128    | S124_Dev0128    | should | A range has no dateStart.                 |
      | range-backwards | range-backwards | should | A range ends the day before it starts.    |

    @req:4.3.1
    Examples:
      | key              | check            | level | fault                                 |
      | nationality-code | nationality-code | must  | The nationality is given by its name. |

    @req:4.3.3
    Examples:
      | key           | check         | level | fault                            |
      | agency-code   | agency-code   | must  | The agency is given by its name. |
      | language-code | language-code | must  | A language is written "fr".      |

    @req:4.4
    Examples:
      | key                     | check                   | level  | fault                                                                              |
      | S124_Dev0115            | S124_Dev0115            | must   | An international warning names its feature only in German.                         |
      | S124_Dev0116.national   | S124_Dev0116            | should | A national warning has its text only in French.                                    |
      | S124_Dev0116            | S124_Dev0116            | must   | An international warning has its text only in French.                              |
      | preamble-not-in-english | preamble-not-in-english | must   | An international warning names its area only in French. The near miss is national. |
      | scale-minimum           | scale-minimum           | must   | The scaleMinimum is 50000.                                                         |

    @req:4.5
    Examples:
      | key                       | check                     | level  | fault                                    |
      | S124_Dev0133              | S124_Dev0133              | should | The general type is the producer's own.  |
      | S124_Dev0134              | S124_Dev0134              | should | The detailed type is the producer's own. |
      | warning-information-empty | warning-information-empty | must   | A warningInformation is empty.           |

    @req:6.2
    Examples:
      | key                   | check                 | level  | fault                                                      |
      | text-position-swapped | text-position-swapped | should | The point is the text's position with the longitude first. |

    @req:6.2.1
    Examples:
      | key                | check              | level  | fault                                    |
      | text-not-in-metres | text-not-in-metres | should | A height is given in feet.               |
      | text-without-datum | text-without-datum | should | A depth is given with no vertical datum. |

    @req:6.2.2
    Examples:
      | key             | check           | level  | fault                                 |
      | text-local-time | text-local-time | should | A NAVAREA warning gives a local time. |

    @req:8.1.2
    Examples:
      | key                     | check                   | level  | fault                                                    |
      | S124_Dev0123            | S124_Dev0123            | must   | A bulletin lists warnings and says that none is on hand. |
      | S124_Dev0124            | S124_Dev0124            | must   | A cancellation names no warning.                         |
      | bulletin-geometry       | bulletin-geometry       | must   | The part of a bulletin has a point.                      |
      | bulletin-lists-bulletin | bulletin-lists-bulletin | must   | A bulletin lists the previous bulletin as in force.      |
      | bulletin-several-lists  | bulletin-several-lists  | should | A bulletin has one References for each warning.          |
      | bulletin-type           | bulletin-type           | should | A bulletin has the warningType of a warning.             |
      | bulletin-without-list   | bulletin-without-list   | must   | A bulletin has no References of the category In-Force.   |
      | cancels-unissued        | cancels-unissued        | must   | 41/26 cancels 47/26.                                     |
      | no-message-content      | no-message-content      | must   | A bulletin with no message on hand has a part.           |

    @req:8.1.3
    Examples:
      | key                      | check                    | level  | fault                                                                      |
      | bulletin-cancels-warning | bulletin-cancels-warning | must   | A bulletin cancels a warning. The near miss cancels the previous bulletin. |
      | bulletin-foreign-entry   | bulletin-foreign-entry   | should | A bulletin of NAVAREA I lists a warning of NAVAREA II.                     |
      | bulletin-omits-itself    | bulletin-omits-itself    | should | A bulletin does not list itself.                                           |

    @req:8.1.4
    Examples:
      | key                 | check               | level | fault                                                                                   |
      | no-message-category | no-message-category | must  | A warning has a References of the category Warning Reference with noMessageOnHand true. |

    @req:8.7
    Examples:
      | key                  | check                | level  | fault                                                        |
      | identifiers-disagree | identifiers-disagree | should | The MRN of a cancellation names 40/26, and its number 26/26. |
      | year-not-four-digits | year-not-four-digits | should | The year is written 26.                                      |

    @req:9.2.1
    Examples:
      | key                           | check                | level  | fault                                                                                      |
      | bulletin-text-only.notice     | bulletin-text-only   | should | The text of a bulletin names 38/26 beside a notice to mariners, and its References do not. |
      | bulletin-text-only            | bulletin-text-only   | should | The text of a bulletin names 38/26, and its References do not.                             |
      | expires-before-issue.at-issue | expires-before-issue | should | The warning expires at its issue, and nothing says that it is meant to.                    |
      | expires-before-issue          | expires-before-issue | should | The warning expires an hour before its issue.                                              |

    @req:9.3
    Examples:
      | key                            | check                          | level  | fault                                                                              |
      | text-cancels-without-reference | text-cancels-without-reference | should | The text cancels 40/26, and no References does.                                    |
      | text-expiry-differs.other-time | text-expiry-differs            | should | The text cancels the message on 28 March, and the cancellationDate is a day later. |
      | text-expiry-differs            | text-expiry-differs            | should | The text cancels the message on 28 March, and there is no cancellationDate.        |

    @req:PS-Appendix-B
    Examples:
      | key           | check         | level  | fault                      |
      | text-markup   | text-markup   | should | The text has escaped HTML. |
      | text-too-long | text-too-long | should | A text has 301 characters. |

    @req:PS-Appendix-H
    Examples:
      | key          | check        | level  | fault                                                         |
      | S124_Dev0130 | S124_Dev0130 | should | A dangerous wreck is given as a change to aids to navigation. |

    @req:S-158:124
    Examples:
      | key          | check        | level  | fault                   |
      | S124_Dev0127 | S124_Dev0127 | should | A range has no dateEnd. |

    @req:S-53-4.1.4
    Examples:
      | key          | check        | level  | fault                                       |
      | S124_Dev0135 | S124_Dev0135 | should | A local warning is marked as international. |

    @req:S-53-4.1.5
    Examples:
      | key          | check        | level  | fault                                                              |
      | S124_Dev0136 | S124_Dev0136 | should | The warning expires after 43 days. The near miss expires after 42. |

    @req:S-53-5.1.1
    Examples:
      | key          | check        | level  | fault                   |
      | S124_Dev0137 | S124_Dev0137 | should | The warningNumber is 0. |

    @req:S-53-message-element-4
    Examples:
      | key          | check        | level  | fault                              |
      | S124_Dev0138 | S124_Dev0138 | should | A warning of piracy names a chart. |
