@receiver @profile:s128 @provisional @needs:reads-s-128 @req:8.1.3
Feature: An S-128 dataset stands for the in-force bulletin
  The list names the files of the warnings that were in force when it was issued.

  Background:
    Given NAVAREA I issues 41/26 to 45/26 on 1 March

  @id:s128-omitted
  Scenario: A list ends what it omits, and a later list ends more
    When an S-128 list of 42/26 and 44/26 from 7 March arrives on 7 March
    Then only 42/26 and 44/26 are in force
    When the ship receives 41/26 again on 8 March
    Then only 42/26 and 44/26 are in force
    When an S-128 list of 44/26 from 14 March arrives on 14 March
    Then only 44/26 is in force

  @id:s128-late
  Scenario: A list that arrives late spares newer warnings, and gives way to a newer list
    Given NAVAREA I issues 46/26 on 7 March at 15:00
    And NAVAREA I issues 47/26 on 9 March
    When an S-128 list of 41/26 and 42/26 from 7 March at 09:00 arrives on 10 March
    Then only 41/26, 42/26, 46/26 and 47/26 are in force
    When an S-128 list of 41/26 to 45/26 from 3 March arrives on 11 March
    Then only 41/26, 42/26, 46/26 and 47/26 are in force

  @id:s128-before-warning
  Scenario: Warnings arrive after the list that speaks of them
    Given NAVAREA I issues 46/26 and 47/26 on 2 March, but the ship misses them
    And an S-128 list of 41/26 and 47/26 from 7 March arrives on 7 March
    When the ship receives 46/26 and 47/26 on 8 March
    Then only 41/26 and 47/26 are in force

  @id:s128-other-producer
  Scenario: A list ends nothing of another producer
    Given these series:
      | series | agency | name      | scope   |
      | Theirs | XY00   | NAVAREA I | navarea |
    And Theirs issues 41/26 on 2 March
    When an S-128 list of NAVAREA I 42/26 from 7 March arrives on 7 March
    Then only NAVAREA I 42/26 and Theirs 41/26 are in force

  @id:s128-altered @needs:exchange-set @req:9.5
  Scenario: A list that is not authentic ends nothing
    When an altered S-128 list of 42/26 from 7 March arrives on 7 March
    Then 41/26 to 45/26 are still in force

  @id:s128-restart @needs:restart
  Scenario: A list is remembered across a power cut
    Given an S-128 list of 42/26 from 7 March arrives on 7 March
    When the receiver is restarted on 8 March
    Then only 42/26 is in force

  @id:open-s128-reach @open
  Scenario: The producer has a second series, of which the list names nothing
    Given Humber issues 7/26 on 2 March
    When an S-128 list of NAVAREA I 42/26 from 7 March arrives on 7 March
    Then one reading of "s128-reach" holds:
      | reading  | in force    | not in force |
      | series   | Humber 7/26 |              |
      | producer |             | Humber 7/26  |
