@param org.towerlog.ui.office.DevicesPage view
<link rel="stylesheet" href="/assets/office/office.css">
<div class="heading"><h1>Laptops</h1>${view.tabs()}</div>
<div class="columns">
  <section class="card">
    <h2>Laptops with a token</h2>
    @for(var device : view.devices())
      <div class="member">
        <p><strong>${device.name()}</strong> @if(device.revoked())<span
            class="badge bad">Revoked</span>@endif<br>
          <small>${device.sites()} · ${device.lastSync()}</small></p>
        @if(!device.revoked())
          <details>
            <summary>Change or revoke<span class="unseen"> ${device.name()}</span></summary>
            <form class="row" method="post" action="/office/devices/sites">
              <input type="hidden" name="name" value="${device.name()}">
              <label class="grow">
                Sites <input name="sites" value="${device.sites()}" required>
              </label>
              <button>Save sites</button>
              <button formaction="/office/devices/revoke" formnovalidate>Revoke token</button>
            </form>
          </details>
        @endif
      </div>
    @else
      <p>None yet. Add one for each camp.</p>
    @endfor
  </section>
  <section class="card" id="new-laptop" aria-live="polite">
    <h2>Add a laptop</h2>
    <form method="post" action="/office/devices" data-target="#new-laptop">
      <div class="fields">
        <label>
          Name <input name="name" maxlength="100" autocomplete="off" required><small>Such as Salcha
          laptop.</small>
        </label>
        <label>
          Sites <input name="sites" autocomplete="off" autocapitalize="none" required><small>Their
          ids, such as salcha, chena. It can read and write no others.</small>
        </label>
      </div>
      <button class="primary">Make its token</button>
    </form>
  </section>
</div>
