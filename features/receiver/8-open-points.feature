@receiver @open
Feature: Points that the standard leaves open
  Each reading in docs/open-questions.md is accepted, and the one taken is recorded. A list that fits none fails.

  @id:open-cancellation-instant @req:9.2.1 @req:9.3 @needs:clock
  Scenario: The very instant of a cancellationDate
    Given NAVAREA I issues 41/26, expiring on 5 March at 12:00, on 1 March
    When it is 5 March at 12:00
    Then one reading of "cancellation-instant" holds:
      | reading  | in force | not in force |
      | ended    |          | 41/26        |
      | in-force | 41/26    |              |

  @id:open-bulletin-same-instant @req:9.2.1 @edition:2.0.0
  Scenario: An unlisted warning that was issued in the same second as the bulletin
    Given NAVAREA I issues 40/26 on 1 March
    And NAVAREA I issues 41/26 on 7 March at 10:00
    When NAVAREA I issues bulletin 42/26, listing 40/26 and itself, on 7 March at 10:00
    Then one reading of "bulletin-same-instant" holds:
      | reading   | in force        | not in force |
      | by-time   | 40/26 and 41/26 |              |
      | by-number | 40/26           | 41/26        |

  @id:open-year-old-warning @req:8.1.3
  Scenario: A warning that nothing has ended becomes a year old
    Given NAVAREA I issues 41/25 on 1 March 2025
    When it is 3 March 2026
    Then one reading of "year-old-warning" holds:
      | reading | in force | not in force |
      | kept    | 41/25    |              |
      | deleted |          | 41/25        |

  @id:open-bulletin-revives @req:9.2.1 @req:9.3
  Scenario Outline: A bulletin lists a warning that was <key>
    Given NAVAREA I issues 41/26, expiring on <expiry>, on 1 March
    And NAVAREA I issues 42/26, <relation> 41/26, on 2 March
    When NAVAREA I issues bulletin 43/26, listing 41/26, 42/26 and itself, on 7 March
    Then one reading of "bulletin-revives" holds:
      | reading        | in force        | not in force |
      | stays-ended    | 42/26           | 41/26        |
      | in-force-again | 41/26 and 42/26 |              |

    Examples:
      | key       | expiry   | relation     |
      | cancelled | 30 March | replacing    |
      | expired   | 5 March  | referring to |

  @id:open-bulletin-relists @req:9.2.1 @req:9.3
  Scenario: One bulletin omits a warning and the next lists it
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And NAVAREA I issues bulletin 43/26, listing 42/26 and itself, on 7 March
    And 41/26 is no longer in force
    When NAVAREA I issues bulletin 44/26, listing 41/26, 42/26 and itself, on 14 March
    Then one reading of "bulletin-relists" holds:
      | reading        | in force        | not in force |
      | in-force-again | 41/26 and 42/26 |              |
      | ended-for-good | 42/26           | 41/26        |

  @id:open-bulletin-text-only @req:9.2.1 @req:8.1.2 @edition:2.0.0
  Scenario: A bulletin names a warning in its text alone
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    When NAVAREA I issues bulletin 43/26, listing 42/26 and itself, saying "NAVAREA I 41/26 IS IN FORCE BUT NO LONGER BROADCAST.", on 7 March
    Then one reading of "bulletin-text-only" holds:
      | reading | in force        | not in force |
      | ends    | 42/26           | 41/26        |
      | stays   | 41/26 and 42/26 |              |

  @id:open-bulletin-ended @req:9.2.1
  Scenario: An old unlisted warning arrives after the bulletin has expired
    Given NAVAREA I issues 41/26 on 1 March, but the ship misses it
    And NAVAREA I issues 42/26 on 2 March
    And NAVAREA I issues bulletin 44/26, listing 42/26 and itself, expiring on 14 March, on 7 March
    When the ship receives 41/26 on 15 March
    Then one reading of "bulletin-ended" holds:
      | reading   | in force        | not in force |
      | not-valid | 42/26           | 41/26        |
      | in-force  | 41/26 and 42/26 |              |

  @id:open-bulletin-several-references @req:8.1.2
  Scenario: A bulletin has a References for each warning
    Given NAVAREA I issues 41/26 to 43/26 on 1 March
    When NAVAREA I issues bulletin 45/26, listing 42/26, 43/26 and itself, written with a References for each warning, on 7 March
    Then one reading of "bulletin-several-references" holds:
      | reading | in force        | not in force |
      | union   | 42/26 and 43/26 | 41/26        |
      | reject  | 41/26 to 43/26  |              |

  @id:open-bulletin-foreign-entry @req:9.2.2 @req:8.1.3
  Scenario: A bulletin lists a warning of another series
    Given NAVAREA II issues 7/26 on 1 March, but the ship misses it
    And NAVAREA II issues 8/26 on 1 March
    And NAVAREA I issues 41/26 on 2 March
    When NAVAREA I issues bulletin 42/26, listing 41/26, NAVAREA II 7/26 and itself, on 7 March
    Then 8/26 and 41/26 are still in force
    And one reading of "bulletin-foreign-entry" holds:
      | reading | missing | not missing |
      | missing | 7/26    |             |
      | ignored |         | 7/26        |

  @id:open-cancelling-dataset-life @req:8.1.2 @req:9.3
  Scenario: A dataset that only cancels
    Given NAVAREA I issues 41/26 on 1 March
    When NAVAREA I issues 42/26, cancelling 41/26, on 3 March
    Then one reading of "cancelling-dataset-life" holds:
      | reading      | in force | not in force    |
      | until-ended  | 42/26    | 41/26           |
      | never-listed |          | 41/26 and 42/26 |

  @id:open-cancel-across-series @req:9.3 @req:8.1.2
  Scenario Outline: A cancellation comes from another series, of the <key>
    Given these series:
      | series     | agency   |
      | NAVAREA I  | XX00     |
      | Coastal WZ | <agency> |
    And NAVAREA I issues 41/26 on 1 March
    When Coastal WZ issues 7/26, replacing NAVAREA I 41/26, on 3 March
    Then one reading of "cancel-across-series" holds:
      | reading | in force       | not in force |
      | obey    | 7/26           | 41/26        |
      | ignore  | 7/26 and 41/26 |              |

    Examples:
      | key          | agency |
      | same-agency  | XX00   |
      | other-agency | XY00   |

  @id:open-identity-fields @req:8.7
  Scenario Outline: A cancellation differs from its target in <key>
    Given these series:
      | series    | MRN |
      | NAVAREA I | no  |
    And NAVAREA I issues 41/26 on 1 March
    When NAVAREA I issues 42/26, replacing 41/26, written with <difference> in its references, on 3 March
    Then one reading of "identity-fields" holds:
      | reading    | in force        | not in force |
      | essentials | 42/26           | 41/26        |
      | exact      | 41/26 and 42/26 |              |

    Examples:
      | key         | difference               |
      | letter-case | the series in lower case |
      | nationality | a nationality            |

  @id:open-series-scope @req:1.4.2 @req:8.1.3
  Scenario: A coastal and a local series have the same agency and name
    Given these series:
      | series  | name | scope   |
      | Coastal | WZ   | coastal |
      | Local   | WZ   | local   |
    And Local issues 7/26 on 1 March
    And Coastal issues 41/26 on 2 March
    When Coastal issues its bulletin on 7 March
    Then one reading of "series-scope" holds:
      | reading | in force       | not in force |
      | two     | 7/26 and 41/26 |              |
      | one     | 41/26          | 7/26         |

  @id:open-two-digit-year @req:8.7 @req:DCEG-3.19.1
  Scenario: A cancellation writes its target's year with two digits
    Given these series:
      | series    | MRN |
      | NAVAREA I | no  |
    And NAVAREA I issues 41/26 on 1 March
    When NAVAREA I issues 42/26, replacing 41/26, written with two-digit years in its references, on 3 March
    Then one reading of "two-digit-year" holds:
      | reading   | in force        | not in force |
      | same      | 42/26           | 41/26        |
      | different | 41/26 and 42/26 |              |

  @id:open-same-id-new-content @req:9.4
  Scenario: A number is used again for other content
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    When NAVAREA I issues 41/26, expiring on 5 March, on 2 March
    And NAVAREA I issues 42/26 on 2 March
    Then the list is as the standard requires
    When it is 6 March
    Then one reading of "same-id-new-content" holds:
      | reading    | in force        | not in force    |
      | first-wins | 41/26 and 42/26 |                 |
      | last-wins  | 42/26           | 41/26           |
      | reject     |                 | 41/26 and 42/26 |

  @id:open-future-publication @req:9.2.1 @req:11.1.2
  Scenario: A warning arrives before its publicationTime
    When NAVAREA I issues 41/26, dated 3 March at 12:00, on 1 March
    Then one reading of "future-publication" holds:
      | reading          | in force | not in force |
      | at-once          | 41/26    |              |
      | from-publication |          | 41/26        |
    When it is 4 March
    Then 41/26 is in force

  @id:open-no-message-with-list @req:8.1.4
  Scenario: A bulletin has no message on hand, and lists one
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    When NAVAREA I issues bulletin 44/26, listing 42/26, with no message on hand, on 7 March
    Then one reading of "no-message-with-list" holds:
      | reading    | in force        | not in force    |
      | trust-list | 42/26           | 41/26           |
      | trust-flag |                 | 41/26 and 42/26 |
      | reject     | 41/26 and 42/26 |                 |

  @id:open-gap-in-numbers @req:9.2.2
  Scenario: A number is skipped, and no bulletin has come
    When NAVAREA I issues 41/26 and 43/26 on 1 March
    Then 41/26 and 43/26 are in force
    And one reading of "gap-in-numbers" holds:
      | reading | missing | not missing |
      | unknown |         | 42/26       |
      | missing | 42/26   |             |

  @id:open-oversized-dataset @req:9.6
  Scenario: A dataset is larger than 50 KB
    Given NAVAREA I issues 41/26 on 1 March
    When NAVAREA I issues 42/26, written with 60 KB of text, on 2 March
    Then one reading of "oversized-dataset" holds:
      | reading | in force        | not in force |
      | receive | 41/26 and 42/26 |              |
      | reject  | 41/26           | 42/26        |

  @id:open-schema-names @req:8.1.1 @edition:2.0.0
  Scenario: A dataset is written as IHO's test data is
    Given NAVAREA I issues 41/26 on 1 March
    When NAVAREA I issues 42/26, written with the names of IHO's test data, on 2 March
    Then one reading of "schema-names" holds:
      | reading    | in force        | not in force |
      | reads-both | 41/26 and 42/26 |              |
      | reject     | 41/26           | 42/26        |

  @id:open-basic-format-time @req:5.4.1
  Scenario: A dataset's times are in basic format
    When NAVAREA I issues 41/26, expiring on 5 March at 12:00, written with times in basic format, on 1 March
    Then one reading of "basic-format-time" holds:
      | reading | in force | not in force |
      | reads   | 41/26    |              |
      | reject  |          | 41/26        |
    When it is 5 March at 12:01
    Then 41/26 is not in force

  @id:open-identifiers-disagree @req:8.7 @req:9.3
  Scenario: A cancellation's MRN names one warning, and its number another
    Given Local C issues 1220/26 and 2026/26 on 1 March
    When Local C issues 3941/26, replacing 1220/26, written with the year as the number in its references, on 3 March
    Then one reading of "identifiers-disagree" holds:
      | reading | in force            | not in force |
      | mrn     | 2026/26             | 1220/26      |
      | number  | 1220/26             | 2026/26      |
      | neither | 1220/26 and 2026/26 |              |

  @id:open-time-without-zone @req:5.4.1 @req:6.2.2
  Scenario: A time has no zone, and is never taken as local time
    Given NAVAREA I issues 41/26, expiring on 5 March at 12:00, written with no time zone, on 1 March
    And the list is as the standard requires
    When it is 5 March at 11:59
    Then one reading of "time-without-zone" holds:
      | reading | in force | not in force |
      | utc     | 41/26    |              |
      | reject  |          | 41/26        |
    When it is 5 March at 12:01
    Then 41/26 is not in force
