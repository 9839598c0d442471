@import org.towerlog.ui.Asset
@param org.towerlog.ui.office.AdminPage view
<link rel="stylesheet" href="${Asset.url("office/office.css")}">
<div class="admin">
  <div class="contents">
    <h1>Admin</h1>
    <nav aria-label="Admin">
      @for(var link : view.contents())<a href="${link.href()}">${link.label()}</a>@endfor
    </nav>
  </div>
  <div>@for(var section : view.sections())${section}@endfor</div>
</div>
