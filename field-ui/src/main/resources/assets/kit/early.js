// Runs before the page is drawn, and in any browser however old: so no modules, and ES5 alone.
(function () {
  /**
   * @param {string} id
   * @param {string} text
   */
  function warn(id, text) {
    if (document.readyState === "loading") {
      document.addEventListener("DOMContentLoaded", warn.bind(null, id, text));
    } else if (!document.getElementById(id)) {
      var notice = document.createElement("p");
      notice.id = id;
      notice.className = "notice bad";
      notice.setAttribute("role", "alert");
      notice.textContent = text;
      document.body.insertBefore(notice, document.body.firstChild);
    }
  }

  /** @param {unknown} error */
  function fault(error) {
    warn(
      "fault",
      "This page has a fault (" + error + "). Write your count down, then reload the page."
    );
  }

  // Safari 14 was the first to have this, and Chrome had it shortly before version 90.
  if (!Element.prototype.replaceChildren) {
    warn(
      "old-browser",
      "This browser is too old for Towerlog, and may lose counts. Use Safari 14 (iOS 14), " +
        "Chrome 90 or a later one. Until then, count on paper."
    );
    return;
  }
  addEventListener("error", function (event) {
    fault(event.message);
  });
  addEventListener("unhandledrejection", function (event) {
    fault(event.reason);
  });

  // Keys that are pressed while the page loads are held, and passed on when the tally is ready.
  /** @type {KeyboardEvent[]} */
  var held = [];
  /** @param {KeyboardEvent} event */
  function hold(event) {
    held.push(event);
  }
  addEventListener("keydown", hold, true);
  addEventListener("tally-ready", function () {
    removeEventListener("keydown", hold, true);
    dispatchEvent(new CustomEvent("early-keys", { detail: held }));
  });

  // Before 15.4, Safari does not say which button submitted a form.
  if (!("SubmitEvent" in window)) {
    /** @type {HTMLButtonElement | null} */
    var pressed = null;
    addEventListener(
      "click",
      function (event) {
        pressed = event.target instanceof Element ? event.target.closest("button") : null;
      },
      true
    );
    addEventListener(
      "submit",
      function (event) {
        var submitter = pressed && pressed.form === event.target ? pressed : null;
        Object.defineProperty(event, "submitter", { value: submitter });
      },
      true
    );
  }
})();
