@param org.towerlog.ui.sonar.SonarPanel view
<section class="card">
  <h2>Sonar</h2>
  @for(var notice : view.notices())${notice}@endfor
  @for(var line : view.lines())<p>${line}</p>@endfor
  <p class="no-print"><a href="${view.more().href()}">${view.more().label()}</a></p>
</section>
