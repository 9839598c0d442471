@param org.towerlog.ui.kit.Card view
<section class="card" id="${view.id()}">
  <h2>${view.heading()}</h2>
  @if(!view.text().isEmpty())<p>${view.text()}</p>@endif
  @for(var part : view.parts())${part}@endfor
  @if(!view.actions().isEmpty())
    <p class="row">
      @for(var link : view.actions())
        <a class="button ${link == view.actions().get(0) ? "primary" : ""}"
            href="${link.href()}">${link.label()}</a>
      @endfor
    </p>
  @endif
  @if(!view.downloads().isEmpty())
    <p class="row no-print">
      <span class="muted">As CSV:</span> @for(var link : view.downloads())<a href="${link.href()}"
          download>${link.label()}</a> @endfor
    </p>
  @endif
</section>
