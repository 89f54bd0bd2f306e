/* global document */
// Runs before the first paint, so a chosen theme never flashes the other one.
try {
  document.documentElement.dataset.theme = JSON.parse(localStorage['reelbook.theme']);
} catch {
  // No choice is stored, or storage is blocked: the system's setting applies.
}
