@param org.towerlog.ui.camp.PairPage view
<form class="card narrow" method="post" action="/pair" autocomplete="off">
  <h1>Pair this device</h1>
  <p>The laptop shows the pairing code under Settings. You need it only once.</p>
  <div class="fields">
    <label>
      Pairing code <input name="code" value="${view.code()}" inputmode="numeric" required>
    </label>
    <label>
      Name for this device <input name="name" value="Tower tablet" maxlength="100" required>
    </label>
  </div>
  <button class="primary">Pair</button>
</form>
