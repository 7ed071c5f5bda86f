@receiver
Feature: What must not cancel a warning
  PS 8.1.3 keeps a warning in force until one of the ways of PS 9.3 ends it.

  @id:plain-reference @req:8.1.2
  Scenario: A plain reference ends nothing
    Given NAVAREA I issues 41/26 on 1 March
    When NAVAREA I issues 42/26, referring to 41/26, on 2 March
    Then 41/26 and 42/26 are in force

  @id:same-number-other-year @req:8.7
  Scenario Outline: Cancelling a number leaves that number of another year, <key>
    Given these series:
      | series    | MRN   |
      | NAVAREA I | <MRN> |
    And NAVAREA I issues 41/25 on 20 December 2025
    And NAVAREA I issues 41/26 on 1 March 2026
    When NAVAREA I issues 42/26, cancelling <cancelled>, on 3 March
    Then only <left> is in force

    Examples:
      | key               | MRN | cancelled | left  |
      | older-with-mrn    | yes | 41/25     | 41/26 |
      | newer-with-mrn    | yes | 41/26     | 41/25 |
      | older-without-mrn | no  | 41/25     | 41/26 |
      | newer-without-mrn | no  | 41/26     | 41/25 |

  @id:mrn-ends-in-year @req:8.7 @req:9.2.1
  Scenario: Warnings whose MRNs all end in the year are not one warning
    Given these series:
      | series    | MRN       |
      | NAVAREA I | year last |
    And NAVAREA I issues 41/26 to 43/26 on 1 March
    When NAVAREA I issues 44/26, cancelling 42/26, on 3 March
    Then only 41/26 and 43/26 are in force

  @id:same-number-other-series @req:8.7
  Scenario Outline: Cancelling a number leaves that number of another series, <key>
    Given these series:
      | series     | MRN   |
      | NAVAREA I  | <MRN> |
      | NAVAREA II | <MRN> |
    And NAVAREA I issues 41/26 on 1 March
    And NAVAREA II issues 41/26 on 2 March
    When NAVAREA II issues 42/26, cancelling 41/26, on 3 March
    Then only NAVAREA I 41/26 is in force

    Examples:
      | key         | MRN |
      | with-mrn    | yes |
      | without-mrn | no  |

  @id:same-number-other-agency @req:8.7
  Scenario Outline: Cancelling a number leaves that number of another agency's series of the same name, <key>
    Given these series:
      | series | agency | name    | MRN   |
      | North  | XX00   | COASTAL | <MRN> |
      | South  | XY00   | COASTAL | <MRN> |
    And North issues 41/26 on 1 March
    And South issues 41/26 on 2 March
    When South issues 42/26, cancelling 41/26, on 3 March
    Then only North 41/26 is in force

    Examples:
      | key         | MRN |
      | with-mrn    | yes |
      | without-mrn | no  |

  @id:cancellation-of-unknown @req:8.1.3 @req:9.3
  Scenario: A cancellation of a warning that the ship never had changes nothing
    Given NAVAREA I issues 40/26 on 28 February, but the ship misses it
    And NAVAREA I issues 41/26 on 1 March
    When NAVAREA I issues 42/26, cancelling 40/26, on 3 March
    Then only 41/26 is in force

  @id:early-cancellation-of-other-year @req:8.7
  Scenario: A remembered cancellation does not strike the same number a year later
    Given these series:
      | series    | MRN |
      | NAVAREA I | no  |
    And NAVAREA I issues 42/25, cancelling 41/25, expiring at once, on 1 March 2025
    When NAVAREA I issues 41/26 on 1 March 2026
    Then 41/26 is in force

  @id:bulletin-of-other-series @req:8.1.3
  Scenario Outline: The bulletin of another series (<key>) ends nothing here
    Given these series:
      | series    | agency   | name   | scope   |
      | NAVAREA I |          |        |         |
      | Other     | <agency> | <name> | <scope> |
    And NAVAREA I issues 41/26 on 1 March
    And Other issues 57/26 and 58/26 on 2 March
    When Other issues bulletin 60/26, listing 58/26 and itself, on 7 March
    Then only NAVAREA I 41/26 and Other 58/26 are in force

    Examples:
      | key          | agency | name       | scope   |
      | longer-name  | XX00   | NAVAREA II | navarea |
      | coastal      | XX00   | WZ         | coastal |
      | other-agency | XY00   | NAVAREA I  | navarea |

  @id:warning-after-bulletin @req:9.2.1 @edition:2.0.0
  Scenario: A bulletin does not end a warning that is issued after it
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March
    When NAVAREA I issues 43/26 on 8 March
    Then 41/26 and 43/26 are in force

  @id:bulletin-older-than-warning @req:9.2.1 @edition:2.0.0
  Scenario Outline: A bulletin that is <key> older than a warning does not end it by arriving later
    Given NAVAREA I issues 41/26 on 1 March
    And NAVAREA I issues its bulletin on 7 March at 10:00, but the ship misses it
    And NAVAREA I issues 43/26 on <issued>
    When the ship receives 42/26 on 10 March
    Then 41/26 and 43/26 are in force

    Examples:
      | key    | issued              |
      | days   | 9 March             |
      | hours  | 7 March at 15:00    |
      | second | 7 March at 10:00:01 |

  @id:date-range-ended @req:8.1.3 @req:9.3
  Scenario Outline: A warning outlives its fixedDateRange, given in <key>
    Given NAVAREA I issues 41/26, active from <start> to <end>, on 1 March
    When it is 10 March
    Then 41/26 is still in force

    Examples:
      | key   | start            | end              |
      | days  | 2 March          | 4 March          |
      | hours | 2 March at 08:00 | 4 March at 17:00 |

  @id:date-range-to-come @req:9.2.1
  Scenario: A warning is in force before its fixedDateRange begins
    When NAVAREA I issues 41/26, active from 10 March to 12 March, on 1 March
    Then 41/26 is in force

  @id:cancel-in-text @req:8.1.3 @req:9.3
  Scenario: The word CANCEL in the text ends nothing
    Given NAVAREA I issues 41/26 on 1 March
    When NAVAREA I issues 42/26, saying "WRECK IN 55-10.0N 002-30.0E NOW MARKED. CANCEL NAVAREA I 41/26.", on 3 March
    Then 41/26 and 42/26 are in force

  @id:cancel-this-message-in-text @req:8.1.3 @req:9.2.1
  Scenario: A time of cancellation in the text alone ends nothing
    Given NAVAREA I issues 41/26, saying "FIRING IN VICINITY 55-10.0N 002-30.0E. CANCEL THIS MSG 031200 UTC MAR 26.", on 1 March
    When it is 5 March
    Then 41/26 is still in force

  @id:age-alone @req:8.1.3
  Scenario Outline: A warning is still in force after <key>
    Given NAVAREA I issues 41/25 on 1 March 2025
    When it is <later>
    Then 41/25 is still in force

    Examples:
      | key       | later            |
      | 43-days   | 13 April 2025    |
      | 364-days  | 28 February 2026 |
      | 13-months | 1 April 2026     |

  @id:old-on-arrival @req:8.1.3 @req:9.2.1
  Scenario: A warning that is over a year old when it arrives is loaded
    Given NAVAREA I issues 41/24 on 1 March 2024, but the ship misses it
    When the ship receives 41/24 on 1 March 2026
    Then 41/24 is in force

  @id:many-in-force @req:9.2.1
  Scenario: New warnings do not push old ones out
    When NAVAREA I issues 1/26 to 260/26 on 1 March
    Then 1/26 to 260/26 are in force
