@receiver @profile:ecdis @needs:display @req:4.4 @req:11.1.1
Feature: A warning in several languages
  The standard does not say which language is shown first.

  Background:
    Given NAVAREA II issues 41/26 on 1 March in these parts:
      | place              | saying in fra                  | saying              |
      | position 47N 5W    | ÉPAVE DANGEREUSE.              | DANGEROUS WRECK.    |
      | position 47.01N 5W | BOUÉE CARDINALE MISE EN PLACE. | CARDINAL BUOY LAID. |

  @id:display-language-default
  Scenario: The mariner has no preference
    Then the mariner can read 41/26

  @id:display-language-chosen @should
  Scenario Outline: The mariner prefers <name>
    When the mariner prefers the language <key>
    Then the mariner can read 41/26 in <key>

    Examples:
      | key | name    |
      | fra | French  |
      | eng | English |

  @id:display-language-absent
  Scenario: The warning lacks the language that the mariner prefers
    When the mariner prefers the language spa
    Then the mariner can read 41/26
