@import org.towerlog.ui.Words
@param org.towerlog.ui.surveys.CarcassTally view
<h2 data-fish="${view.next().id()}" data-card="${view.next().card()}"
    data-position="${view.next().position()}">
  ${Words.fish(view.fish())} of ${Words.fish(view.target())} fish
  @if(view.fish() >= view.target())<span class="badge good">Target met</span>@endif
</h2>
<progress value="${view.fish()}" max="${view.target()}"
    aria-label="Progress towards the sample target"></progress>
<p>${view.sexes()}</p>
@if(view.saved() != null)<p class="notice good" role="status">${view.saved()}</p>@endif
@if(view.latest() != null)${view.latest()}@endif
@if(view.fish() > 0)<p><a href="${view.listHref()}">All fish of this season</a></p>@endif
