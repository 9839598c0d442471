@param org.towerlog.ui.season.CardsPage view
<div class="heading"><h1>${view.title()}</h1>${view.picker()}</div>
@for(var card : view.cards())${card}@endfor
