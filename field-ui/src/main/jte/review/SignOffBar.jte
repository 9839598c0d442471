@param org.towerlog.ui.review.SignOffBar view
<div id="signing" class="no-print">
  @if(view.action() != null && view.pin().settings() != null)
    <p class="standing">
      <a class="button primary" href="${view.pin().settings()}">Set a PIN, to sign off days</a>
    </p>
  @elseif(view.action() != null)
    <form id="sign-off" class="row" method="post" action="${view.action()}" data-target="#update">
      <input type="hidden" name="fingerprint" value="${view.fingerprint()}">
      <label class="by">Your name
        <input name="by" maxlength="100" list="crew" autocomplete="off" value="${view.lead()}">
      </label>
      ${view.pin()}
      <button class="primary">Sign off and copy the update</button>
    </form>
  @endif
  <p class="standing">
    <span class="badge ${view.standing().tone().css()}">${view.standing().text()}</span>
    <button type="button" class="${view.action() == null ? "primary" : "quiet"}"
        data-update="${view.update()}">Copy the update</button>
    <a href="${view.report()}">Report and short message</a>
  </p>
</div>
