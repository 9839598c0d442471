@param org.towerlog.ui.office.AccountPage view
<h1>Your account</h1>
<form class="card narrow" method="post" action="/sign-out">
  <p>You are signed in as <strong>${view.name()}</strong>. Your changes carry this name.</p>
  <button class="primary">Sign out</button>
</form>
<form class="card narrow" method="post" action="/office/account">
  <h2>Change your password</h2>
  <div class="fields">
    <label>
      Current password <input name="current" type="password" autocomplete="current-password"
          required>
    </label>
    <label>New password <input name="password" type="password" autocomplete="new-password" required>
      <small>At least ${view.shortestPassword()} characters.</small></label>
  </div>
  <button>Change password</button>
</form>
