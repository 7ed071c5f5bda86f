@receiver @s412 @req:S-412-2.4.2
Feature: How long a weather warning is in force
  An S-412 warning ends at its own cancellationDate. The guide has no rule by which one warning ends another.

  @id:s412-kind
  Scenario Outline: A warning of <kind> is in force until it expires
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | kind   | expires          |
      | W 41   | <kind> | 2 March at 18:00 |
    Then the weather warning in force is "W 41"
    When it is 3 March
    Then no weather warning is in force

    @req:S-412-3.2
    Examples:
      | kind          |
      | ice accretion |

    @req:S-412-3.3
    Examples:
      | kind                  |
      | restricted visibility |

    @req:S-412-3.4
    Examples:
      | kind        |
      | wave height |

    @req:S-412-3.5
    Examples:
      | kind         |
      | thunderstorm |

  @id:s412-last-second @req:S-412-4.17
  Scenario: A warning lasts to its last second, and no longer
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | expires          |
      | TS 41  | 2 March at 14:30 |
    When it is 2 March at 14:29:59
    Then the weather warning in force is "TS 41"
    When it is 2 March at 14:30:01
    Then no weather warning is in force

  @id:s412-expired-on-arrival @req:S-412-4.17
  Scenario: A warning that arrives too late is never in force
    Given the ship receives these weather warnings on 3 March:
      | number | issued           | expires          |
      | TS 41  | 1 March at 06:00 | 1 March at 18:00 |
    Then no weather warning is in force

  @id:s412-update-overdue @req:S-412-4.18
  Scenario: The next update does not come, and the warning stands
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | next update      | expires |
      | TS 41  | 1 March at 12:00 | 4 March |
    When it is 2 March
    Then the weather warning in force is "TS 41"

  @id:s412-reissued @req:S-412-3.5
  Scenario: A thunderstorm area is reissued, and each issue ends at its own time
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | place                               | next update      | expires          |
      | TS 41  | area 55N 2E, 56N 2E, 56N 4E, 55N 4E | 1 March at 12:00 | 1 March at 15:00 |
    And the ship receives these weather warnings on 1 March at 11:00:
      | number | place                               | next update      | expires          |
      | TS 42  | area 55N 3E, 56N 3E, 56N 5E, 55N 5E | 1 March at 18:00 | 1 March at 21:00 |
    Then the weather warnings in force are "TS 41" and "TS 42"
    When it is 1 March at 16:00
    Then the weather warning in force is "TS 42"
    When it is 1 March at 22:00
    Then no weather warning is in force

  @id:s412-reissue-ends-first
  Scenario: The later issue for the same area ends before the earlier one
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | expires |
      | TS 41  | 5 March |
    And the ship receives these weather warnings on 1 March at 12:00:
      | number | expires |
      | TS 42  | 2 March |
    When it is 3 March
    Then the weather warning in force is "TS 41"

  @id:s412-repeated
  Scenario: A warning that is broadcast again does not last longer
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | expires |
      | TS 41  | 3 March |
    And the ship receives these weather warnings on 2 March:
      | number | issued           | expires |
      | TS 41  | 1 March at 06:00 | 3 March |
    Then the weather warning in force is "TS 41"
    When it is 3 March at 06:00
    Then no weather warning is in force

  @id:s412-overlapping @req:S-412-2.2
  Scenario: One dataset holds overlapping areas, and none hides another
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | kind                  | place                               | expires |
      | SEA 7  | wave height           | area 54N 0E, 58N 0E, 58N 6E, 54N 6E | 4 March |
      | ICE 3  | ice accretion         | area 57N 3E, 59N 3E, 59N 8E, 57N 8E | 2 March |
      | FOG 12 | restricted visibility | area 55N 2E, 56N 2E, 56N 4E, 55N 4E | 3 March |
    Then the weather warnings in force are "SEA 7", "ICE 3" and "FOG 12"
    When it is 2 March
    Then the weather warnings in force are "SEA 7" and "FOG 12"
    When it is 3 March
    Then the weather warning in force is "SEA 7"

  @id:s412-hole @req:S-412-2.4.1
  Scenario: An area with a hole is held like any other
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | place                                                                | expires |
      | TS 41  | area 54N 0E, 58N 0E, 58N 6E, 54N 6E less area 55N 2E, 56N 2E, 56N 4E | 3 March |
    Then the weather warning in force is "TS 41"

  @id:s412-number-is-text @req:S-412-4.16
  Scenario: Numbers are texts, so 007 is not 7
    Given the ship receives these weather warnings on 1 March at 06:00:
      | number | expires |
      | 007    | 4 March |
    Then the weather warning in force is "007"
    When the ship receives these weather warnings on 1 March at 07:00:
      | number | kind        | expires |
      | 7      | wave height | 2 March |
    When it is 3 March
    Then the weather warning in force is "007"

  Rule: What the guide leaves open

    @id:s412-open-instant @open
    Scenario: The instant of the cancellationDate
      Given the ship receives these weather warnings on 1 March at 06:00:
        | number | expires          |
        | TS 41  | 1 March at 18:00 |
      When it is 1 March at 18:00
      Then no weather warning has to be in force

    @id:s412-open-before-period @open
    Scenario: A warning of tomorrow's weather
      Given the ship receives these weather warnings on 1 March at 06:00:
        | number | from             | expires |
        | TS 41  | 2 March at 06:00 | 4 March |
      Then no weather warning has to be in force
      When it is 2 March at 07:00
      Then the weather warning in force is "TS 41"

    @id:s412-open-after-period @open
    Scenario: The period is over before the cancellationDate
      Given the ship receives these weather warnings on 1 March at 06:00:
        | number | until            | expires |
        | TS 41  | 1 March at 18:00 | 4 March |
      Then the weather warning in force is "TS 41"
      When it is 2 March
      Then no weather warning has to be in force
      When it is 5 March
      Then no weather warning is in force

    @id:s412-open-same-number @open @req:S-412-4.16
    Scenario: A warning is reissued under its own number
      Given the ship receives these weather warnings on 1 March at 06:00:
        | number | expires |
        | TS 41  | 4 March |
      And the ship receives these weather warnings on 1 March at 12:00:
        | number | expires |
        | TS 41  | 2 March |
      Then the weather warning in force is "TS 41"
      When it is 3 March
      Then no weather warning has to be in force
      When it is 5 March
      Then no weather warning is in force
