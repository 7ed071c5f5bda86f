# Generated from testdata/checks/s412.
@validator
Feature: A validator's checks of s412
  Each case has files with one fault, and a near miss that is valid.
  A fault is caught when the validator reports something that it does not report on the near miss.

  @id:validator-s412
  Scenario Outline: <fault>
    When the validator is given the valid "testdata/checks/s412/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/s412/<key>/fails"
    Then it <level> notice the breach of <check>

    @s412 @req:S-412-2.3.3
    Examples:
      | key                      | check       | level | fault                           |
      | S124_Dev120.weather-meta | S124_Dev120 | must  | The dataset has a meta feature. |

    @s412 @req:S-412-2.4.1
    Examples:
      | key                      | check    | level | fault                                                   |
      | 100_0003.weather-curve   | 100_0003 | must  | The warning is the outline of its area, and no surface. |
      | 100_0003.weather-nowhere | 100_0003 | must  | The warning has no geometry.                            |
      | 100_0003.weather-point   | 100_0003 | must  | The warning is a point.                                 |
      | 100_0030.weather         | 100_0030 | must  | No warning refers to a surface.                         |

    @s412 @req:S-412-2.4.2
    Examples:
      | key                         | check                 | level  | fault                                                     |
      | S124_Dev0103.weather-cancel | S124_Dev0103          | must   | The SignificantWaveHeightWarning has no cancellationDate. |
      | S124_Dev0103.weather-issue  | S124_Dev0103          | must   | The RestrictedVisibilityWarning has no issueDate.         |
      | S124_Dev0103.weather-period | S124_Dev0103          | must   | The ThunderstormWarning has no fixedDateRange.            |
      | s412-period-backwards       | s412-period-backwards | should | The period ends before it starts.                         |
      | time-not-utc.weather        | time-not-utc          | must   | The cancellationDate is in local time.                    |

    @s412 @req:S-412-2.4.2 @should
    Examples:
      | key                             | check        | level  | fault                                              |
      | S124_Dev0103.weather-next       | S124_Dev0103 | should | The ThunderstormWarning has no nextUpdateDateTime. |
      | S124_Dev0103.weather-period-end | S124_Dev0103 | should | The period has no dateEnd.                         |
      | S124_Dev120.weather-abstract    | S124_Dev120  | should | The warning is of no particular kind.              |

    @s412 @req:S-412-3.2
    Examples:
      | key                         | check        | level | fault                                            |
      | S124_Dev0103.weather-ice    | S124_Dev0103 | must  | The IceAccretionWarning has no iceAccretionRate. |
      | S124_Dev0125.weather-source | S124_Dev0125 | must  | The icing has two sources.                       |

    @s412 @req:S-412-3.3
    Examples:
      | key                         | check        | level | fault                                                        |
      | S124_Dev0103.weather-number | S124_Dev0103 | must  | The RestrictedVisibilityWarning has no weatherWarningNumber. |

    @s412 @req:S-412-3.4
    Examples:
      | key                             | check        | level | fault                                                                          |
      | S124_Dev0103.weather-waves      | S124_Dev0103 | must  | The SignificantWaveHeightWarning has no significantWaveHeightWarningThreshold. |
      | S124_Dev0125.weather-identifier | S124_Dev0125 | must  | The warning has two interoperabilityIdentifiers.                               |

    @s412 @req:S-412-3.5
    Examples:
      | key                          | check        | level | fault                                          |
      | S124_Dev0122.weather         | S124_Dev0122 | must  | A ThunderstormWarning has an iceAccretionRate. |
      | S124_Dev0125.weather-message | S124_Dev0125 | must  | The warning has two messages.                  |

    @s412 @req:S-412-4.1 @should
    Examples:
      | key                       | check    | level  | fault                                                   |
      | 100_0005.weather-beaufort | 100_0005 | should | The beaufortForce is 6, and only 7 to 12 are permitted. |

    @s412 @req:S-412-4.13
    Examples:
      | key                   | check    | level | fault                        |
      | 100_0006.weather-date | 100_0006 | must  | The dateStart is not a date. |

    @s412 @req:S-412-4.15
    Examples:
      | key                    | check    | level | fault                      |
      | 100_0006.weather-issue | 100_0006 | must  | The issueDate is in words. |

    @s412 @req:S-412-4.17
    Examples:
      | key                           | check    | level | fault                             |
      | 100_0006.weather-cancellation | 100_0006 | must  | The cancellationDate has no time. |

    @s412 @req:S-412-4.18
    Examples:
      | key                   | check    | level | fault                                  |
      | 100_0006.weather-next | 100_0006 | must  | The nextUpdateDateTime has no seconds. |

    @s412 @req:S-412-4.19
    Examples:
      | key            | check          | level | fault                                        |
      | s412-not-a-urn | s412-not-a-urn | must  | The interoperabilityIdentifier is not a URN. |

    @s412 @req:S-412-4.2
    Examples:
      | key                  | check    | level | fault                               |
      | 100_0005.weather-ice | 100_0005 | must  | The iceAccretionRate is not listed. |

    @s412 @req:S-412-4.21
    Examples:
      | key                   | check    | level | fault                             |
      | 100_0006.weather-time | 100_0006 | must  | The timeOfDayEnd has the hour 25. |

    @s412 @req:S-412-4.23
    Examples:
      | key                     | check    | level | fault                            |
      | 100_0005.weather-source | 100_0005 | must  | The sourceOfIcing is not listed. |

    @s412 @req:S-412-4.24 @should
    Examples:
      | key                   | check    | level  | fault                                   |
      | 100_0005.weather-wind | 100_0005 | should | The windWarningThreshold is not listed. |

    @s412 @req:S-412-4.3 @should
    Examples:
      | key                      | check    | level  | fault                     |
      | 100_0005.weather-metarea | 100_0005 | should | There is no METAREA XXII. |

    @s412 @req:S-412-4.4
    Examples:
      | key                    | check    | level | fault                          |
      | 100_0005.weather-waves | 100_0005 | must  | The wave height is not listed. |

    @s412 @req:S-412-4.5
    Examples:
      | key                 | check               | level  | fault                        |
      | s412-text-formatted | s412-text-formatted | should | The text holds HTML.         |
      | s412-text-too-long  | s412-text-too-long  | must   | The text has 301 characters. |

    @s412 @req:S-412-4.6
    Examples:
      | key                   | check         | level | fault                                   |
      | language-code.weather | language-code | must  | The language has a code of two letters. |
