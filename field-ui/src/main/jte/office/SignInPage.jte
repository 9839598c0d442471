@import org.towerlog.ui.Asset
@param org.towerlog.ui.office.SignInPage view
<link rel="stylesheet" href="${Asset.url("office/office.css")}">
<form class="card door" method="post" action="/sign-in">
  <h1>Sign in to the office</h1>
  @if(view.nobodyYet())
    <p>
      No one can sign in yet, and there is no default password. On the office's computer, add the
      first admin, then reload this page:
    </p>
    <pre>towerlog office add-person NAME --role admin</pre>
  @else
    <label>
      Name <input name="name" autocomplete="username" autocapitalize="none" required autofocus>
    </label>
    <label>
      Password <input name="password" type="password" autocomplete="current-password" required>
    </label>
    <button class="primary">Sign in</button>
    <small>Forgot your password? An admin can set a new one.</small>
  @endif
</form>
