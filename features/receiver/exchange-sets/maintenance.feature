@receiver @profile:ecdis @needs:exchange-set
Feature: Support files and editions
  Language packs come and go by their revisionStatus, and datasets of two editions of the PS are held together.

  Background:
    Given NAVAREA I issues 41/26 on 1 March

  @id:support-file-ends-no-warning @req:9.5 @req:10.4
  Scenario: A language pack and its deletion leave the warnings as they are
    When the ship receives a language pack "124XX00FRA.XML" on 2 March
    And the ship receives the deletion of the language pack "124XX00FRA.XML" on 3 March
    And NAVAREA I issues 42/26 on 4 March
    Then 41/26 and 42/26 are in force

  @id:support-file-deleted @req:10.4
  Scenario: A support file that is marked for deletion is removed, and no other
    Given the ship receives a language pack "124XX00FRA.XML" on 2 March
    And the ship receives a language pack "124XX00SPA.XML" on 2 March
    And the language pack "124XX00FRA.XML" is held
    When the ship receives the deletion of the language pack "124XX00FRA.XML" on 3 March
    Then the language pack "124XX00FRA.XML" is no longer held
    And the language pack "124XX00SPA.XML" is held

  @id:support-file-replaced @req:10.4
  Scenario: A support file is replaced by its next edition
    Given the ship receives a language pack "124XX00FRA.XML" on 2 March
    When the ship receives a new edition of the language pack "124XX00FRA.XML" on 3 March
    Then the language pack "124XX00FRA.XML" is held

  @id:support-file-changed-alone @req:10.4
  Scenario: A support file that came beside a dataset is replaced and deleted by sets that hold no dataset
    Given NAVAREA I issues 42/26 on 2 March, but the ship misses it
    And the ship receives an exchange set with a language pack on 2 March at 18:00:
      | warning |
      | 42/26   |
    When the ship receives a new edition of the language pack "124XX00FRA.XML" on 3 March
    Then the language pack "124XX00FRA.XML" is held
    When the ship receives the deletion of the language pack "124XX00FRA.XML" on 4 March
    Then the language pack "124XX00FRA.XML" is no longer held

  @id:two-editions-side-by-side @req:10.5
  Scenario: Datasets of two editions come in one set
    Given NAVAREA I issues 42/26 on 2 March, but the ship misses it
    When the ship receives an exchange set on 3 March:
      | warning                                  |
      | "testdata/exchange-sets/124XX00E140.GML" |
      | 42/26                                    |
    Then 40/26 is in force in Edition 1.0.0
    And 41/26 and 42/26 are in force in Edition 2.0.0

  @id:open-earlier-edition @open @req:10.5
  Scenario: A dataset of Edition 1.0.0 comes alone
    When the ship receives an exchange set on 2 March:
      | warning                                  |
      | "testdata/exchange-sets/124XX00E140.GML" |
    Then one reading of "earlier-edition" holds:
      | reading | in force        | not in force |
      | reads   | 40/26 and 41/26 |              |
      | reject  | 41/26           | 40/26        |

  @id:cancellation-across-editions @req:10.5 @req:9.3
  Scenario: A dataset of Edition 2.0.0 cancels one of Edition 1.0.0
    Given the ship receives an exchange set on 2 March:
      | warning                                  |
      | "testdata/exchange-sets/124XX00E140.GML" |
    When NAVAREA I issues 42/26, cancelling 40/26, on 3 March
    Then 40/26 is not in force
    And 41/26 is still in force
