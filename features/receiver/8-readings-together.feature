@receiver @should @edition:2.0.0
Feature: Two readings that hide a warning together
  Each is allowed. A receiver that takes both is warned.

  Background:
    Given NAVAREA I issues 41/26 on 1 March

  @id:readings-unplaced-replacement @req:8.1.2 @req:9.3
  Scenario: The text that cancels a warning also gives a new one, without a position
    When NAVAREA I issues 42/26, cancelling 41/26, saying "CANCEL 41/26. GNSS INTERFERENCE THROUGHOUT THE AREA.", on 3 March
    Then 41/26 is no longer in force
    And the ship keeps 42/26 in view, despite "news-in-cancellation"

  @id:readings-early-replacement @req:9.2.1 @req:9.3
  Scenario: A replacement arrives before its publicationTime
    When NAVAREA I issues 42/26, replacing 41/26, dated 5 March at 12:00, on 3 March
    Then the ship keeps 41/26 and 42/26 in view, despite "early-replacement"
    When it is 6 March
    Then only 42/26 is in force
