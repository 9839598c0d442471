@param org.towerlog.ui.office.BundlesPage view
<h1>Bundles</h1>
<div class="columns">
  <form class="card" method="post" action="/sync/bundle" enctype="multipart/form-data"
      data-target="#taken">
    <h2>Import a camp's bundle</h2>
    <p>
      Choose the file from the camp's USB stick. Importing one twice, or an old one, does no harm.
    </p>
    <p><label>Bundle file <input type="file" name="bundle" required></label></p>
    <p><button class="primary">Import</button></p>
    <div id="taken" role="status"></div>
  </form>
  <form class="card" method="get" action="/sync/bundle">
    <h2>Send a bundle to a camp</h2>
    <p>
      It holds all that the office has of the site, so it is a receipt, carries corrections, and can
      set up a new laptop.
    </p>
    @if(view.sites().isEmpty())
      <p>There is no site to send yet. Import a camp's bundle first.</p>
    @else
      <div class="row">
        <label>
          Site <select name="sites">@for(var site : view.sites())<option
              value="${site.href()}">${site.label()}</option>@endfor</select>
        </label>
        <button>Save the bundle</button>
      </div>
    @endif
  </form>
</div>
