@import org.towerlog.ui.Words
@param org.towerlog.ui.sync.SyncPage view
!{var setup = view.setup(); boolean linked = !setup.office().isEmpty();}
<script type="module" src="/assets/sync/status.js"></script>
<h1>Sync with the office</h1>
<section class="card" id="sync-state" data-running="${String.valueOf(view.running())}"
    aria-label="How it stands">
  ${view.status()}
  @if(view.problem() != null)
    <p>${view.problem()}</p>
    <p>Nothing is lost: every record is still on this laptop.</p>
  @endif
  @if(!view.sites().rows().isEmpty())<div class="narrow">${view.sites()}</div>@endif
</section>
<div class="columns">
  <section class="card">
    <h2>Over the network</h2>
    @if(linked)
      <form method="post" action="/sync/now">
        <p>With ${setup.office()}. ${view.next()}</p>
        <p>
          <button class="primary" disabled="${view.running()}">
            @if(view.running())Syncing…@else Sync now@endif
          </button>
        </p>
      </form>
    @else
      <p>
        Ask the office for its address and a token for this laptop. Towerlog then syncs every night
        by itself, and a new laptop gets its site back.
      </p>
    @endif
    @if(view.mayConnect())
      <details open="${!linked}">
        <summary>Link settings</summary>
        <form method="post" action="/sync/link" enctype="multipart/form-data">
          <div class="fields">
            <label class="wide">
              Office address <input name="office" type="url" value="${setup.office()}"
                  placeholder="https://office.example.org" required>
            </label>
            <label>Token <input name="token" autocomplete="off" autocapitalize="none"
                spellcheck="false" required="${!linked}">
              @if(linked)<small>Leave it empty to keep the one in use.</small>@endif</label>
            <label>Sync each day at
              <select name="hour">
                @for(int hour = 0; hour < 24; hour++)
                  <option value="${hour}" selected="${Integer.valueOf(hour).equals(setup.hour())}">
                    ${Words.hour(hour)}
                  </option>
                @endfor
                <option value="off" selected="${setup.hour() == null}">Never by itself</option>
              </select>
            </label>
          </div>
          <details open="${setup.allowHttp()}">
            <summary>If the office has no public certificate</summary>
            <p>
              <label>The office's own certificate <input type="file" name="certificate"></label>
            </p>
            <label class="check">
              <input type="checkbox" name="allow-http" checked="${setup.allowHttp()}"> Allow
              http://, which lets others on the way read the token
            </label>
          </details>
          <button class="${linked ? null : "primary"}">Save and sync</button>
        </form>
      </details>
    @elseif(!linked)
      <p>The link is set up on the laptop itself.</p>
    @endif
  </section>
  <section class="card">
    <h2>By USB stick</h2>
    @if(!view.sites().rows().isEmpty())
      <h3>1. Send a bundle</h3>
      <p>
        Save it to the stick. Each bundle holds all of this laptop's records, so a lost stick loses
        nothing.
      </p>
      <p><a class="button" href="/sync/bundle">Save a bundle</a></p>
      <h3>2. Import the office's receipt</h3>
    @endif
    <form method="post" action="/sync/bundle" enctype="multipart/form-data">
      <p>The office's file confirms what it holds, and brings its records and corrections.</p>
      <p><label>File from the office <input type="file" name="bundle" required></label></p>
      @if(!view.sites().rows().isEmpty())<label class="check"><input type="checkbox"
          name="new-sites"> Also add new sites to this laptop</label>@endif
      @if(!view.sites().rows().isEmpty())<label class="check"><input type="checkbox"
          name="new-office"> This laptop now reports to another office</label>@endif
      <button>Import</button>
    </form>
  </section>
</div>
