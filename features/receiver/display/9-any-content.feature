@receiver @profile:ecdis @needs:display @req:11.1.1 @req:11.1.2
Feature: Any warning can be seen, wherever it lies and whatever it says

  @id:display-any-content
  Scenario Outline: Warnings with the sample <set> are listed, drawn and read, until they are cancelled
    Given Coastal WZ issues the sample <set> as 1/26 to <last>/26 on 1 March
    When the mariner classifies 1/26 to <last>/26 as on chart
    Then the chart shows 1/26 to <last>/26
    And the mariner can read 1/26 to <last>/26
    And the list abbreviates each part of 1/26 to <last>/26
    When Coastal WZ issues 100/26, cancelling 1/26 to <last>/26, on 2 March
    Then the chart no longer shows 1/26 to <last>/26

    Examples:
      | set        | last |
      | topics     | 19   |
      | attributes | 17   |
      | shapes     | 30   |
      | texts      | 22   |
      | wordings   | 13   |
      | layouts    | 9    |
      | sizes      | 6    |

  @id:display-anywhere
  Scenario Outline: A warning <where> passes the filter, and can be picked
    Given NAVAREA I issues 41/26 on 1 March in these parts:
      | place            |
      | position 30N 40W |
      | nowhere          |
      | <place>          |
    And the ship's position is <ship>
    When the mariner filters to 20 NM from the ship
    And the mariner picks the chart at <cursor>
    Then the chart shows part 3 of 41/26
    And the pick report names 41/26

    Examples:
      | key       | where                       | place                                       | ship         | cursor     |
      | zero      | just south and west of 0°   | position 0.9S 0.9W                          | 0.8S 0.8W    | 0.9S 0.9W  |
      | over-180  | beyond the meridian of 180° | position 51N 179.9W                         | 51N 179.9E   | 51N 179.9W |
      | up-to-180 | that ends at 180°           | area 20S 179E, 19S 179E, 19S 180E, 20S 180E | 19.5S 179.9W | 19S 179.5E |
      | arctic    | at 85° north                | position 85N 13E                            | 85N 10E      | 85N 13E    |

  @id:display-last-language @should @req:4.4
  Scenario: The mariner prefers the third of four languages
    Given Coastal WZ issues 41/26, with English last of four languages, on 1 March
    When the mariner prefers the language spa
    Then the mariner can read 41/26 in spa

  @id:display-sort-across-2038
  Scenario: Sorted by time of issue, as 31 bits of seconds run out
    Given NAVAREA I issues 9/38 on 17 January 2038
    And NAVAREA I issues 10/38 on 18 January
    And NAVAREA I issues 11/38 on 20 January
    And NAVAREA I issues 12/38 on 1 February
    When the mariner sorts the list by time of issue
    Then the list is in that order

  @id:any-content-after-restart @needs:restart @req:9.2.1
  Scenario Outline: Warnings with the sample <set> survive a restart
    Given Coastal WZ issues the sample <set> as 1/26 to <last>/26 on 1 March
    When the receiver is restarted on 1 March at 10:00
    Then 1/26 to <last>/26 survive the restart

    Examples:
      | set   | last |
      | texts | 22   |
      | times | 20   |
      | sizes | 6    |
