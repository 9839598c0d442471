@param org.towerlog.ui.review.Pin view = new org.towerlog.ui.review.Pin(true, null)
@if(view.asked())
  <label class="by">Lead's PIN <input type="password" name="pin" inputmode="numeric"
      autocomplete="off" maxlength="12" placeholder="${view.remembered() ? "Not needed" : null}">
    @if(view.settings() != null)<small>None is set yet. <a href="${view.settings()}">Set
    one</a></small>@endif
  </label>
@endif
