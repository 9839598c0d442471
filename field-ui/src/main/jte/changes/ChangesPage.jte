@param org.towerlog.ui.changes.ChangesPage view
<div class="heading">
  <h1>Changes</h1>
  <p class="row">
    @for(var link : view.actions())<a class="button"
        href="${link.href()}">${link.label()}</a>@endfor
  </p>
</div>
<section class="card">
  @if(view.rows().isEmpty())
    <p>Nothing has been imported, moved or merged here yet. Each of those will be listed here, and
    can be undone. A single count is corrected on its own page, from its day.</p>
  @else
    <link rel="stylesheet" href="/assets/changes/changes.css">
    <ol class="changes">
      @for(var row : view.rows())
        <li>
          <div>
            <strong>${row.what()}</strong>
            <small>${row.when()}, by ${row.who()}. ${row.records()}. Change ${row.id()}.</small>
          </div>
          @if(row.undone())<span class="badge plain">Undone</span>@endif
          @if(row.undo() != null)
            <a class="button" href="${row.undo()}">Undo<span class="unseen"> change
            ${row.id()}</span></a>
          @endif
        </li>
      @endfor
    </ol>
    @if(view.older() != null)
      <p><a href="${view.older().href()}">${view.older().label()}</a></p>
    @endif
  @endif
</section>
