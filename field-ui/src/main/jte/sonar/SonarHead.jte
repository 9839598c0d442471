@param org.towerlog.ui.sonar.SonarHead view
<link rel="stylesheet" href="/assets/sonar/sonar.css">
<div class="heading sonar-head">
  <h1>Sonar ${view.year()}</h1>
  <div class="row">${view.tabs()}${view.picker()}</div>
</div>
