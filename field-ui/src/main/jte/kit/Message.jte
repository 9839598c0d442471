@param org.towerlog.ui.kit.Message view
<h1>${view.heading()}</h1>
<p>${view.text()}</p>
<p><a class="button primary" href="${view.next().href()}">${view.next().label()}</a></p>
