@param org.towerlog.ui.review.Checklist view
<ul class="checklist">
  @for(var step : view.steps())
    <li class="${step.done() ? "good" : null}">
      <a href="${step.link().href()}">${step.link().label()}</a>
      <small>${step.done() ? "Done" : step.why()}</small>
    </li>
  @endfor
</ul>
<form method="post" action="${view.hide()}"><button class="quiet">Hide this list</button></form>
