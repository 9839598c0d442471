@param org.towerlog.ui.office.LaptopsSection view
<section class="card" id="laptops">
  <h2>Laptops and tokens</h2>
  <p class="muted">A token lets one laptop sync its sites, and no others.</p>
  <div class="members">
    @for(var laptop : view.inUse())
      <details>
        <summary class="line">
          <span><strong>${laptop.name()}</strong> <small>${laptop.sites()} ·
          ${laptop.when()}</small></span>
          <span class="open">Change or revoke</span>
        </summary>
        <form class="row" method="post" action="/office/devices/sites">
          <input type="hidden" name="name" value="${laptop.name()}">
          <label class="grow">Sites <input name="sites" value="${laptop.sites()}" required></label>
          <button>Save sites</button>
          <button formaction="/office/devices/revoke" formnovalidate>Revoke token</button>
        </form>
      </details>
    @endfor
    @if(!view.revoked().isEmpty())
      <details>
        <summary class="line">
          <span class="muted">Revoked tokens: ${view.revoked().size()}</span><span
              class="open">Show</span>
        </summary>
        @for(var laptop : view.revoked())
          <p>${laptop.name()} <small>${laptop.sites()} · ${laptop.when()}</small></p>
        @endfor
      </details>
    @endif
  </div>
  <div id="new-laptop" aria-live="polite">
    <form class="row" method="post" action="/office/devices" data-target="#new-laptop">
      <label class="grow">
        New laptop's name <input name="name" maxlength="100" placeholder="Salcha laptop"
            autocomplete="off" required>
      </label>
      <label class="grow">
        Its sites' short names <input name="sites" placeholder="salcha, chena" autocomplete="off"
            autocapitalize="none" required>
      </label>
      <button class="${view.inUse().isEmpty() ? "primary" : null}">Make its token</button>
    </form>
  </div>
</section>
