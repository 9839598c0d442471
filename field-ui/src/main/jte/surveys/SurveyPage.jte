@param org.towerlog.ui.surveys.SurveyPage view
<link rel="stylesheet" href="/assets/surveys/surveys.css">
<div class="heading"><h1>${view.title()}</h1>${view.picker()}</div>
<div class="survey-pages">${view.pages()}</div>
@for(var part : view.parts())${part}@endfor
