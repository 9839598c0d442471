@param org.towerlog.ui.review.PinSettings view
<form id="pin" class="card" method="post" action="${view.action()}" autocomplete="off">
  <h2>The lead's PIN</h2>
  <p>It is asked for to sign off a day, and for decisions that change the estimates.
    @if(view.set())If it is forgotten, run <code>towerlog reset-pin</code> on this
    laptop.@else<strong>None is set yet.</strong>@endif</p>
  <div class="row">
    @if(view.set())<label>Current PIN <input type="password" name="pin" inputmode="numeric"
        size="10" required></label>@endif
    <label>
      New PIN, 4 to 12 digits <input type="password" name="new" inputmode="numeric" size="10"
          required>
    </label>
    <label>
      New PIN again <input type="password" name="again" inputmode="numeric" size="10" required>
    </label>
    <button>${view.set() ? "Change the PIN" : "Set the PIN"}</button>
  </div>
</form>
