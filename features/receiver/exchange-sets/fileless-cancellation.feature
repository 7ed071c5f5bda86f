@receiver @profile:ecdis @needs:exchange-set @req:9.3 @req:9.5
Feature: Fileless cancellation
  A dataset that cancels a warning travels with a catalogue entry that names the cancelled file, repeats its
  signature, and brings no file.

  Background:
    Given NAVAREA I issues 41/26 and 42/26 on 1 March

  @id:fileless-with-dataset
  Scenario Outline: Both halves of a cancellation arrive, <key>
    Given NAVAREA I issues 43/26, cancelling 41/26, on 3 March, but the ship misses it
    When the ship receives an exchange set on 3 March at 18:00:
      | warning  | state          |
      | <first>  | <first state>  |
      | <second> | <second state> |
    Then 41/26 is listed as cancelled
    And 42/26 is still in force

    Examples:
      | key           | first | first state | second | second state |
      | dataset first | 43/26 | sound       | 41/26  | cancelled    |
      | entry first   | 41/26 | cancelled   | 43/26  | sound        |

  @id:fileless-alone @open @req:10.3
  Scenario: A fileless cancellation arrives with no cancelling dataset
    When the ship receives an exchange set on 3 March:
      | warning | state     |
      | 41/26   | cancelled |
    Then one reading of "fileless-alone" holds:
      | reading | in force | not in force |
      | cancels |          | 41/26        |
      | ignored | 41/26    |              |
    And 42/26 is still in force

  @id:fileless-of-unknown-dataset
  Scenario: A fileless cancellation names a dataset that the ship never had
    Given NAVAREA I issues 43/26 and 44/26 on 2 March, but the ship misses them
    And NAVAREA I issues 45/26, cancelling 43/26, on 3 March, but the ship misses it
    When the ship receives an exchange set on 4 March:
      | warning | state     |
      | 43/26   | cancelled |
      | 45/26   | sound     |
      | 44/26   | sound     |
    Then 44/26 is loaded from the set
    And 41/26 and 42/26 are still in force
    And 43/26 is not in force
    When the ship receives 43/26 on 5 March
    Then 43/26 is not in force

  @id:fileless-of-cancelled-dataset
  Scenario: A fileless cancellation names a dataset that is already cancelled
    Given NAVAREA I issues 43/26, cancelling 41/26, on 2 March
    And NAVAREA I issues 44/26 on 3 March, but the ship misses it
    When the ship receives an exchange set on 4 March:
      | warning | state     |
      | 41/26   | cancelled |
      | 44/26   | sound     |
    Then 41/26 is listed as cancelled
    And 44/26 is loaded from the set
    And 42/26 is still in force

  @id:fileless-with-another-signature @open
  Scenario: A fileless cancellation carries a signature that is not the original's
    When the ship receives an exchange set on 3 March:
      | warning | state                            |
      | 41/26   | cancelled with another signature |
    Then one reading of "cancellation-signature" holds:
      | reading | in force | not in force |
      | reject  | 41/26    |              |
      | obey    |          | 41/26        |
    And 42/26 is still in force

  @id:fileless-in-unauthentic-catalogue @open
  Scenario Outline: A fileless cancellation comes with <fault>
    When the ship receives an exchange set with <fault> on 3 March:
      | warning | state     |
      | 41/26   | cancelled |
    Then one reading of "unauthentic-catalogue" holds:
      | reading | in force | not in force |
      | reject  | 41/26    |              |
      | obey    |          | 41/26        |
    And 42/26 is still in force

    Examples:
      | key      | fault                            |
      | altered  | an altered catalogue             |
      | unsigned | no CATALOG.SIGN                  |
      | stranger | a catalogue signed by a stranger |
