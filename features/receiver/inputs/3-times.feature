@receiver @edition:2.0.0
Feature: The edges of days, years and clocks
  Times are UTC (PS 6.2.2), and are compared to the second.

  @id:expiry-at-edge @req:9.2.1 @req:9.3
  Scenario Outline: A warning expires, and a bulletin follows a warning, <edge>
    Given Coastal WZ issues 41/<year>, expiring on <expiry>, on <issue>
    And Coastal WZ issues 42/<year> and 43/<year> on <before>
    Then 41/<year> to 43/<year> are in force
    When it is <after>
    Then only 42/<year> and 43/<year> are in force
    When Coastal WZ issues bulletin 44/<next>, listing 43/<year> and itself, on <after>
    Then only 43/<year> is in force

    Examples:
      | key            | edge                          | year | next | issue            | before               | expiry                  | after                   |
      | seconds        | within one minute             | 26   | 26   | 1 March 2026     | 5 March at 10:00:10  | 5 March at 10:00:30     | 5 March at 10:00:50     |
      | noon           | at half past twelve           | 26   | 26   | 1 March 2026     | 5 March at 12:15     | 5 March at 12:30        | 5 March at 13:00        |
      | summer-time    | in the hour that Europe skips | 26   | 26   | 1 March 2026     | 29 March at 02:15    | 29 March at 02:30       | 29 March at 02:45       |
      | month-end      | at the end of a month         | 26   | 26   | 1 August 2026    | 31 August at 23:50   | 1 September             | 1 September at 00:10    |
      | leap-day       | at the end of a leap day      | 28   | 28   | 28 February 2028 | 29 February at 23:50 | 29 February at 23:59:59 | 1 March at 00:10        |
      | after-leap-day | on the day after a leap day   | 28   | 28   | 28 February 2028 | 29 February at 18:00 | 1 March at 06:00        | 1 March at 06:10        |
      | day-366        | at the end of a leap year     | 28   | 29   | 30 December 2028 | 31 December at 23:50 | 31 December at 23:59:59 | 1 January 2029 at 00:10 |
      | week-year      | in a week of the next year    | 25   | 25   | 27 December 2025 | 28 December at 12:00 | 29 December at 12:00    | 30 December at 12:00    |
      | 2038           | as 31 bits of seconds run out | 38   | 38   | 18 January 2038  | 19 January at 03:10  | 19 January at 03:14:08  | 19 January at 03:20     |

  @id:years-in-force @req:9.2.1
  Scenario: A warning that nothing ends is in force after eleven years
    Given NAVAREA I issues 41/26 on 1 March 2026
    When NAVAREA I issues 1/37 on 1 March 2037
    Then 41/26 and 1/37 are in force
