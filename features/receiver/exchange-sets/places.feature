@receiver @profile:ecdis @needs:exchange-set @req:9.5
Feature: Each entry of an exchange set counts, wherever it stands

  @id:unauthentic-at-end @open @req:9.2.1
  Scenario Outline: The <place> dataset of a set is <state>
    Given NAVAREA I issues 41/26 to 43/26 on 1 March, but the ship misses them
    When the ship receives an exchange set on 2 March:
      | warning | state   |
      | 41/26   | <first> |
      | 42/26   | sound   |
      | 43/26   | <last>  |
    Then <good> are loaded from the set
    And <bad> is not shown as authentic

    Examples:
      | key            | place | state                | first                | last                 | good            | bad   |
      | altered-first  | first | altered              | altered              | sound                | 42/26 and 43/26 | 41/26 |
      | altered-last   | last  | altered              | sound                | altered              | 41/26 and 42/26 | 43/26 |
      | stranger-first | first | signed by a stranger | signed by a stranger | sound                | 42/26 and 43/26 | 41/26 |
      | stranger-last  | last  | signed by a stranger | sound                | signed by a stranger | 41/26 and 42/26 | 43/26 |

  @id:several-fileless-cancellations @open @req:9.3
  Scenario: Fileless cancellations stand round a new dataset, and the first names a file that the ship never had
    Given NAVAREA I issues 40/26 on 1 March, but the ship misses it
    And NAVAREA I issues 41/26 to 44/26 on 1 March
    And NAVAREA I issues 45/26 on 2 March, but the ship misses it
    When the ship receives an exchange set on 3 March:
      | warning         | state     |
      | 40/26 and 41/26 | cancelled |
      | 45/26           | sound     |
      | 42/26 and 44/26 | cancelled |
    Then 43/26 and 45/26 are loaded from the set
    And one reading of "fileless-alone" holds:
      | reading | in force               | not in force           |
      | cancels |                        | 41/26, 42/26 and 44/26 |
      | ignored | 41/26, 42/26 and 44/26 |                        |

  @id:any-content-in-set @req:9.2.1 @req:9.3
  Scenario Outline: Warnings with the sample <set> are loaded from one set, and cancelled by the next
    Given Coastal WZ issues the sample <set> as 1/26 to <last>/26 on 1 March, but the ship misses them
    When the ship receives an exchange set on 1 March:
      | warning           |
      | 1/26 to <last>/26 |
    Then 1/26 to <last>/26 are in force
    When Coastal WZ issues 100/26, cancelling 1/26 to <last>/26, on 2 March, but the ship misses it
    And the ship receives an exchange set on 2 March:
      | warning           | state     |
      | 100/26            | sound     |
      | 1/26 to <last>/26 | cancelled |
    Then no warning is in force

    Examples:
      | set        | last |
      | attributes | 17   |
      | shapes     | 30   |
      | texts      | 22   |
      | times      | 20   |
      | sizes      | 6    |

  @id:set-of-several-series @req:9.2.1
  Scenario: One set brings the same number of several series and agencies
    Given these series:
      | series | agency | name |
      | Ours   | XX00   | WZ   |
      | Theirs | XY00   | WZ   |
    And Ours issues 41/26 on 1 March, but the ship misses it
    And Theirs issues 41/26 on 1 March, but the ship misses it
    And NAVAREA I issues 41/26 on 1 March, but the ship misses it
    When the ship receives an exchange set on 2 March:
      | warning                                      |
      | Ours 41/26, NAVAREA I 41/26 and Theirs 41/26 |
    Then Ours 41/26, Theirs 41/26 and NAVAREA I 41/26 are loaded from the set

  @id:fileless-after-restart @req:9.3 @needs:restart
  Scenario: A fileless cancellation is remembered across a power cut
    Given NAVAREA I issues 41/26 and 42/26 on 1 March
    And the ship receives an exchange set on 2 March:
      | warning | state     |
      | 41/26   | cancelled |
    And the list is as the standard requires
    When the receiver is restarted on 3 March
    Then 42/26 survives the restart
    And the list is as the standard requires

  @id:set-of-every-kind @req:9.2.1 @req:9.3
  Scenario: One set brings a language pack, a bulletin, a cancellation, and warnings that are unplaced, old or expired
    Given NAVAREA I issues 300/24 on 1 March 2024, but the ship misses it
    And NAVAREA I issues:
      | number | on           | saying                      | expiring | cancelling | received |
      | 41/26  | 1 March 2026 |                             |          |            | yes      |
      | 42/26  | 1 March      |                             | 2 March  |            | no       |
      | 43/26  | 1 March      | GNSS INTERFERENCE REPORTED. |          |            | no       |
      | 44/26  | 1 March      |                             | 20 March |            | no       |
      | 45/26  | 3 March      |                             | at once  | 41/26      | no       |
    And Humber issues 7/26 on 3 March
    And Humber issues 9/26, with no message on hand, on 4 March, but the ship misses it
    When the ship receives an exchange set with a language pack on 5 March:
      | warning                           | state     |
      | NAVAREA I 42/26 and 45/26         | sound     |
      | NAVAREA I 41/26                   | cancelled |
      | Humber 9/26                       | sound     |
      | NAVAREA I 43/26, 44/26 and 300/24 | sound     |
    Then 43/26, 44/26 and 300/24 are loaded from the set
    And only 43/26, 44/26 and 300/24 are in force
