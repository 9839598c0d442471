@param org.towerlog.ui.surveys.Section view
<section class="card">
  <h2>${view.heading()}</h2>
  @for(var part : view.parts())${part}@endfor
  @if(!view.actions().isEmpty())
    <p class="row">
      @for(var link : view.actions())
        <a class="button ${link == view.actions().get(0) ? "primary" : ""}"
            href="${link.href()}">${link.label()}</a>
      @endfor
    </p>
  @endif
</section>
