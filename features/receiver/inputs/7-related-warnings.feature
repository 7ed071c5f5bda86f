@receiver @edition:2.0.0
Feature: A warning takes nothing over from a related one
  Each dataset ends in the ways of PS 9.3 alone, whatever becomes of those that it names or resembles.

  @id:reference-and-each-end @no-twin @req:8.1.3 @req:8.1.2 @req:9.3 @req:9.2.1
  Scenario Outline: A reference is no tie when the <key> ends in each way
    Given NAVAREA I issues:
      | number | on      | referring to | expiring        |
      | 41/26  | 1 March |              |                 |
      | 42/26  | 1 March |              |                 |
      | 43/26  | 1 March |              | <target ends>   |
      | 44/26  | 1 March |              |                 |
      | 51/26  | 2 March | 41/26        |                 |
      | 52/26  | 2 March | 42/26        |                 |
      | 53/26  | 2 March | 43/26        | <referrer ends> |
      | 54/26  | 2 March | 44/26        |                 |
    When NAVAREA I issues 60/26, cancelling <cancelled>, on 3 March
    And NAVAREA I issues 61/26, replacing <replaced>, on 6 March
    Then only <staying>, <omitted> and 61/26 are in force
    When NAVAREA I issues bulletin 62/26, listing <staying>, 61/26 and itself, on 7 March
    Then only <staying> and 61/26 are in force

    Examples:
      | key      | target ends | referrer ends | cancelled | replaced | omitted | staying        |
      | target   | 5 March     |               | 41/26     | 42/26    | 44/26   | 51/26 to 54/26 |
      | referrer |             | 5 March       | 51/26     | 52/26    | 54/26   | 41/26 to 44/26 |

  @id:reference-to-ended @no-twin @req:8.1.2 @req:9.3 @req:9.2.1
  Scenario: A reference revives nothing, keeps nothing from a bulletin, and needs no target
    Given NAVAREA I issues:
      | number | on      | cancelling | expiring | received |
      | 40/26  | 1 March |            |          | no       |
      | 41/26  | 1 March |            |          | yes      |
      | 42/26  | 1 March |            | 2 March  | yes      |
      | 43/26  | 1 March |            |          | yes      |
      | 44/26  | 2 March | 41/26      |          | yes      |
    When NAVAREA I issues 45/26, referring to 40/26 to 43/26, on 3 March
    Then only 43/26 and 45/26 are in force
    When the ship receives 40/26 on 4 March
    Then only 40/26, 43/26 and 45/26 are in force
    When NAVAREA I issues bulletin 46/26, listing 45/26 and itself, referring to 43/26, on 7 March
    Then only 45/26 is in force

  @id:replacement-has-own-date @no-twin @req:9.2.1 @req:9.3 @req:9.4
  Scenario: Replacements say the same as before, and end later, earlier or never
    Given NAVAREA I issues:
      | number | on      | saying                        | expiring | replacing |
      | 41/26  | 1 March | FIRING IN 55-10.0N 002-30.0E. | 5 March  |           |
      | 42/26  | 1 March | DIVING IN 56-10.0N 002-30.0E. | 20 March |           |
      | 43/26  | 1 March | SURVEY IN 57-10.0N 002-30.0E. | 5 March  |           |
      | 44/26  | 1 March | TOWING IN 58-10.0N 002-30.0E. |          |           |
      | 45/26  | 2 March | FIRING IN 55-10.0N 002-30.0E. | 20 March | 41/26     |
      | 46/26  | 2 March | DIVING IN 56-10.0N 002-30.0E. | 5 March  | 42/26     |
      | 47/26  | 2 March | SURVEY IN 57-10.0N 002-30.0E. |          | 43/26     |
      | 48/26  | 2 March | TOWING IN 58-10.0N 002-30.0E. | 5 March  | 44/26     |
    Then only 45/26 to 48/26 are in force
    When it is 6 March
    Then only 45/26 and 47/26 are in force
    When it is 21 March
    Then only 47/26 is in force

  @id:same-content @no-twin @req:8.7 @req:9.2.1 @req:9.3
  Scenario: Warnings say the same at the same instant, in one series and in two
    Given NAVAREA I issues 41/26 to 43/26, saying "WRECK IN 55-10.0N 002-30.0E.", on 1 March at 10:00
    And Humber issues 7/26, saying "WRECK IN 55-10.0N 002-30.0E.", on 1 March at 10:00
    Then NAVAREA I 41/26 to 43/26 and Humber 7/26 are in force
    When NAVAREA I issues 44/26, cancelling 42/26, on 2 March
    And NAVAREA I issues 45/26, saying "WRECK IN 55-10.0N 002-30.0E.", on 3 March
    Then only NAVAREA I 41/26, 43/26, 45/26 and Humber 7/26 are in force

  @id:cancellation-among-ended @no-twin @req:9.3 @req:9.2.1
  Scenario: A dataset names warnings that have ended or not yet arrived, round one that is in force
    Given NAVAREA I issues:
      | number | on      | expiring | received |
      | 41/26  | 1 March |          | yes      |
      | 42/26  | 1 March | 2 March  | yes      |
      | 43/26  | 1 March |          | no       |
      | 44/26  | 1 March |          | yes      |
      | 45/26  | 1 March |          | no       |
      | 46/26  | 1 March |          | yes      |
    And NAVAREA I issues 47/26, cancelling 41/26, on 2 March
    When NAVAREA I issues 48/26, replacing 41/26 to 45/26, expiring on 20 March, on 3 March
    Then only 46/26 and 48/26 are in force
    When the ship receives 43/26 and 45/26 in one delivery on 4 March
    Then only 46/26 and 48/26 are in force

  @id:late-cancellation @no-twin @req:9.3 @req:9.2.1
  Scenario: Datasets that have ended themselves arrive late, and still cancel
    Given NAVAREA I issues:
      | number         | on      | replacing | expiring | received |
      | 41/26 to 43/26 | 1 March |           |          | yes      |
      | 44/26          | 2 March | 41/26     | 3 March  | no       |
      | 45/26          | 2 March | 42/26     |          | no       |
      | 46/26          | 3 March | 45/26     |          | yes      |
    When the ship receives 44/26 and 45/26 in one delivery on 4 May
    Then only 43/26 and 46/26 are in force

  @id:cancellation-at-once @no-twin @req:9.3 @req:9.2.1
  Scenario: A warning is cancelled, and another replaced, in the second of their issue
    Given NAVAREA I issues 41/26 to 43/26 on 1 March at 10:00
    When NAVAREA I issues 44/26, cancelling 41/26, on 1 March at 10:00
    And NAVAREA I issues 45/26, replacing 42/26, on 1 March at 10:00
    Then only 43/26 and 45/26 are in force

  @id:bulletins-of-one-day @no-twin @req:9.2.1 @req:8.1.2
  Scenario: Three bulletins of one day arrive out of order, and two lists are of one length
    Given NAVAREA I issues 41/26 to 43/26 on 1 March
    And NAVAREA I issues bulletin 44/26, listing 41/26, 42/26 and itself, on 7 March at 09:00
    And NAVAREA I issues bulletin 45/26, listing 41/26, 42/26 and itself, on 7 March at 11:00, but the ship misses it
    And NAVAREA I issues 46/26 on 7 March at 11:00:10
    When NAVAREA I issues bulletin 47/26, listing 41/26, 46/26 and itself, on 7 March at 11:00:20
    Then only 41/26 and 46/26 are in force
    When the ship receives 45/26 on 7 March at 13:00
    Then only 41/26 and 46/26 are in force
